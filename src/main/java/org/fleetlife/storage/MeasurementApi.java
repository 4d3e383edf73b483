package org.fleetlife.storage;

import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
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

/** Parameters and their measurements. A correction replaces every field, and needs a reason. */
@Path("/api/v1/storage")
@Tag(name = "Storage")
@RolesAllowed({Roles.TECHNICIAN, Roles.ENGINEER})
@ListsAllFaults
public class MeasurementApi {
  private final StorageParameters parameters;
  private final Measurements measurements;

  MeasurementApi(StorageParameters parameters, Measurements measurements) {
    this.parameters = parameters;
    this.measurements = measurements;
  }

  @GET
  @Path("parameters")
  @Authenticated
  @Operation(summary = "List measured parameters")
  @Takes({"q", "type", "voided"})
  public Paged<StorageParameter.ParameterView> listParameters() {
    return parameters.list(Params.query()).map(StorageParameter::view);
  }

  @GET
  @Path("parameters/{id}")
  @Authenticated
  public StorageParameter.ParameterView getParameter(@RestPath long id) {
    return StoredRecord.load(StorageParameter.class, id).view();
  }

  @POST
  @Path("parameters")
  @ResponseStatus(201)
  public StorageParameter.ParameterView createParameter(StorageParameters.ParameterInput input) {
    return parameters.create(input).view();
  }

  @PUT
  @Path("parameters/{id}")
  public StorageParameter.ParameterView correctParameter(
      @RestPath long id, StorageParameters.ParameterInput input) {
    return parameters.correct(id, input).view();
  }

  @POST
  @Path("parameters/{id}/void")
  public StorageParameter.ParameterView voidParameter(@RestPath long id, Revision.Voiding input) {
    return parameters.voidParameter(id, input).view();
  }

  @GET
  @Path("measurements")
  @Authenticated
  @Operation(summary = "List measurements, newest first")
  @Takes({"lot", "q", "type", "site", "parameter", "from", "to", "voided"})
  public Paged<Measurement.MeasurementView> listMeasurements() {
    return measurements.list(Params.query()).map(Measurement::view);
  }

  @GET
  @Path("measurements/{id}")
  @Authenticated
  public Measurement.MeasurementView getMeasurement(@RestPath long id) {
    return StoredRecord.load(Measurement.class, id).view();
  }

  @POST
  @Path("lots/{id}/measurements")
  @ResponseStatus(201)
  public Measurement.MeasurementView createMeasurement(
      @RestPath long id, Measurements.MeasurementInput input) {
    return measurements.create(id, input).view();
  }

  @PUT
  @Path("measurements/{id}")
  public Measurement.MeasurementView correctMeasurement(
      @RestPath long id, Measurements.MeasurementInput input) {
    return measurements.correct(id, input).view();
  }

  @POST
  @Path("measurements/{id}/void")
  public Measurement.MeasurementView voidMeasurement(@RestPath long id, Revision.Voiding input) {
    return measurements.voidMeasurement(id, input).view();
  }
}
