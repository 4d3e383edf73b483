package org.fleetlife.storage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.Revision;
import org.fleetlife.fleet.StoredRecord;
import org.fleetlife.web.ListsAllFaults;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Lots in storage and their inspections. A correction replaces every field, and needs a reason. */
@Path("/api/v1/storage")
@Tag(name = "Storage")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class StorageApi {
  private final Lots lots;
  private final Inspections inspections;
  private final Rounds rounds;
  private final Ledgers ledgers;
  private final Preservations preservations;

  StorageApi(
      Lots lots,
      Inspections inspections,
      Rounds rounds,
      Ledgers ledgers,
      Preservations preservations) {
    this.preservations = preservations;
    this.lots = lots;
    this.inspections = inspections;
    this.rounds = rounds;
    this.ledgers = ledgers;
  }

  /** A lot, with what has become of its units. */
  public record LotStanding(
      @JsonUnwrapped Lot.LotView lot,
      long stored,
      long failed,
      long takenOut,
      @Nullable LocalDate lastInspected) {
    private static LotStanding of(Lot lot, Ledger ledger) {
      return new LotStanding(
          lot.view(),
          ledger.remaining(),
          ledger.count(InspectionOutcome.FAILED),
          ledger.count(InspectionOutcome.TAKEN_OUT),
          ledger.lastInspected());
    }
  }

  @GET
  @Path("lots")
  @Authenticated
  @Operation(summary = "List lots", description = "The state is stored or ended.")
  @Takes({"q", "type", "site", "unit", "state", "voided"})
  public Paged<LotStanding> listLots() {
    Paged<Lot> page = lots.list(Params.query());
    Function<Lot, Ledger> ledger = ledgers.of(page.items());
    return page.map(lot -> LotStanding.of(lot, ledger.apply(lot)));
  }

  @GET
  @Path("lots/{id}")
  @Authenticated
  public LotStanding getLot(@RestPath long id) {
    return standing(StoredRecord.load(Lot.class, id));
  }

  @POST
  @Path("lots")
  @ResponseStatus(201)
  @Operation(summary = "Put a unit or a batch into storage")
  public LotStanding createLot(LotInput input) {
    return standing(lots.create(input));
  }

  @PUT
  @Path("lots/{id}")
  public LotStanding correctLot(@RestPath long id, LotInput input) {
    return standing(lots.correct(id, input));
  }

  @POST
  @Path("lots/{id}/void")
  @Operation(summary = "Void a lot, with its inspections and measurements")
  public LotStanding voidLot(@RestPath long id, Revision.Voiding input) {
    return standing(lots.voidLot(id, input));
  }

  @POST
  @Path("lots/{id}/preserve")
  @ResponseStatus(201)
  @Operation(
      summary = "Re-preserve a lot",
      description = "Its units leave it, and enter the new lot that is given back.")
  public LotStanding preserveLot(@RestPath long id, Preservations.PreservationInput input) {
    return standing(preservations.preserve(id, input));
  }

  @POST
  @Path("rounds")
  @ResponseStatus(201)
  @Operation(
      summary = "Record an inspection round at a site",
      description = "All of it is stored, or none.")
  public Rounds.RoundSummary recordRound(Rounds.RoundInput input) {
    return rounds.record(input);
  }

  @GET
  @Path("inspections")
  @Authenticated
  @Operation(summary = "List inspections, newest first")
  @Takes({"lot", "q", "type", "site", "outcome", "from", "to", "voided"})
  public Paged<Inspection.InspectionView> listInspections() {
    return inspections.list(Params.query()).map(Inspection::view);
  }

  @GET
  @Path("inspections/{id}")
  @Authenticated
  public Inspection.InspectionView getInspection(@RestPath long id) {
    return StoredRecord.load(Inspection.class, id).view();
  }

  @POST
  @Path("lots/{id}/inspections")
  @ResponseStatus(201)
  @Operation(summary = "Record an inspection of a lot, or take units out of it")
  public Inspection.InspectionView createInspection(@RestPath long id, InspectionInput input) {
    return inspections.create(id, input).view();
  }

  @PUT
  @Path("inspections/{id}")
  public Inspection.InspectionView correctInspection(@RestPath long id, InspectionInput input) {
    return inspections.correct(id, input).view();
  }

  @POST
  @Path("inspections/{id}/void")
  public Inspection.InspectionView voidInspection(@RestPath long id, Revision.Voiding input) {
    return inspections.voidInspection(id, input).view();
  }

  private LotStanding standing(Lot lot) {
    return LotStanding.of(lot, ledgers.of(lot));
  }
}
