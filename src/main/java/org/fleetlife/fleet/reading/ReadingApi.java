package org.fleetlife.fleet.reading;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Unit;
import org.fleetlife.web.Checks;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jspecify.annotations.Nullable;

/** A round of meter readings. */
@Path("/api/v1")
@Tag(name = "Units and events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class ReadingApi {
  private final ReadingRounds rounds;

  ReadingApi(ReadingRounds rounds) {
    this.rounds = rounds;
  }

  /** The meters that were read on one day. */
  public record ReadingRound(@Nullable LocalDate date, @Nullable List<UnitReading> readings) {}

  /** One unit's meter. */
  public record UnitReading(@Nullable String serial, @Nullable Double meter) {}

  @GET
  @Path("readings")
  @Authenticated
  @Operation(summary = "The units in service that have a meter, each with its last reading")
  @Takes({"site", "type"})
  public Paged<RoundLine> listLastReadings() {
    return rounds.sheet(Params.query());
  }

  @POST
  @Path("readings")
  @Operation(
      summary =
          "Save a round of readings, all or none. One that is there already is not saved twice")
  public ReadingRounds.SavedRound saveReadings(ReadingRound round) {
    Checks checks = new Checks().given("readings", round.readings());
    List<UnitReading> given = requireNonNullElse(round.readings(), List.of());
    List<ReadingRounds.Reading> readings = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      read("readings[" + i + "]", given.get(i), checks).ifPresent(readings::add);
    }
    return rounds.save(round.date(), readings, checks);
  }

  private static Optional<ReadingRounds.Reading> read(
      String place, @Nullable UnitReading given, Checks checks) {
    if (given == null) {
      checks.given(place, null);
      return Optional.empty();
    }
    Optional<Unit> unit = checks.found(() -> Unit.require(place + ".serial", given.serial()));
    Double meter = given.meter();
    checks.given(place + ".meter", meter);
    return meter == null
        ? Optional.empty()
        : unit.map(known -> new ReadingRounds.Reading(place + ".meter", known, meter));
  }
}
