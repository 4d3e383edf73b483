package org.fleetlife.fleet.reading;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Unit;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jspecify.annotations.Nullable;

/** A round of meter readings. */
@Path("/api/v1")
@Tag(name = "Units and events")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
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
    List<UnitReading> given = Require.given("readings", round.readings());
    List<ReadingRounds.Reading> readings = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      String place = "readings[" + i + "]";
      try {
        UnitReading reading = Require.given(place, given.get(i));
        readings.add(
            new ReadingRounds.Reading(
                place + ".meter",
                Unit.require(place + ".serial", reading.serial()),
                Require.given(place + ".meter", reading.meter())));
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
      }
    }
    Refusal.throwIfAny(problems);
    return rounds.save(round.date(), readings);
  }
}
