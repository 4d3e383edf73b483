package org.fleetlife.study;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.report.Report;
import org.fleetlife.report.Table;
import org.fleetlife.web.Download;
import org.fleetlife.web.Gives;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Params;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Takes;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;

/** Calculations and studies, for every kind. */
@Path("/api/v1")
@Tag(name = "Studies")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class StudyApi {
  private static final int MOST_MEGABYTES = 64;

  private final Kinds kinds;
  private final FirstSteps firstSteps;
  private final Studies studies;
  private final StudyViews views;
  private final StudyList list;
  private final StudyQueue queue;
  private final HeavyWork work;
  private final Viewer viewer;

  StudyApi(
      Kinds kinds,
      FirstSteps firstSteps,
      Studies studies,
      StudyViews views,
      StudyList list,
      StudyQueue queue,
      HeavyWork work,
      Viewer viewer) {
    this.queue = queue;
    this.work = work;
    this.kinds = kinds;
    this.firstSteps = firstSteps;
    this.studies = studies;
    this.views = views;
    this.list = list;
    this.viewer = viewer;
  }

  /** A kind of study, with an input that it takes. */
  public record KindView(
      String id,
      String name,
      String question,
      int methodVersion,
      Set<String> drawsOn,
      JsonNode example) {}

  /** A study that is not saved. */
  public record Preview(JsonNode result, Report report, Table inputs, List<String> notes) {}

  @GET
  @Path("kinds")
  @Authenticated
  @Operation(summary = "List the kinds of study, each with an example input")
  public Paged<KindView> listKinds() {
    List<KindView> all = kinds.all().stream().map(StudyApi::view).toList();
    return new Paged<>(all, 1, all.size(), false);
  }

  @POST
  @Path("calculations/{kind}")
  @Operation(summary = "Compute a result and store nothing")
  @Takes("usageUnit")
  public JsonNode calculate(@RestPath String kind, InputStream body) {
    StudyKind<?, ?> found = kinds.get(kind);
    return work.run(HeavyWork.requestIsLarge(), () -> calculate(found, body));
  }

  @POST
  @Path("studies/preview")
  @Operation(
      operationId = "previewStudy",
      summary = "Compute a study, from records or a parent too, and store nothing")
  public Preview preview(StudyRequest request) {
    Setting<?> setting = firstSteps.setting(request, firstSteps.askedBy(request));
    return queue.run(
        setting,
        () -> {
          Computed<?> computed = Computed.of(setting, request.input(), null);
          return new Preview(
              computed.result(),
              computed.report(),
              computed.provenance().inputs(),
              computed.provenance().notes());
        });
  }

  @POST
  @Path("studies")
  @Operation(operationId = "saveStudy", summary = "Compute a study and save it")
  @ResponseStatus(201)
  public RestResponse<StudyViews.StudyView> save(StudyRequest request) {
    List<Computed<?>> steps = firstSteps.askedBy(request);
    Setting<?> setting = firstSteps.setting(request, steps);
    Function<Setting<?>, Studies.Frozen> frozen =
        own ->
            Computed.of(own, request.input(), null, true)
                .freeze(request.title(), viewer.name(), null);
    long id =
        queue.run(
            setting,
            () ->
                steps.isEmpty()
                    ? studies.save(frozen.apply(setting))
                    : firstSteps.save(steps, setting.kind(), viewer.name(), frozen));
    return RestResponse.ResponseBuilder.create(Response.Status.CREATED, views.of(id))
        .header("Location", "/api/v1" + Study.path(id))
        .build();
  }

  @GET
  @Path("studies")
  @Authenticated
  @Operation(summary = "List studies")
  @Takes({"q", "type", "kind", "status", "stale", "author", "from", "to"})
  public Paged<StudyList.StudySummary> listStudies() {
    return list.search(Params.query());
  }

  @GET
  @Path("studies/{id}")
  @Authenticated
  public StudyViews.StudyView getStudy(@RestPath long id) {
    return views.of(id);
  }

  @GET
  @Path("studies/{id}/data.csv")
  @Authenticated
  @Operation(
      operationId = "getStudyData",
      summary = "The frozen rows, whose SHA-256 is the study's dataHash")
  @Gives(files = "csv")
  public Response data(@RestPath long id) {
    return Download.of("study-" + id + "-data.csv", Download.CSV, studies.data(id));
  }

  private static <I> JsonNode calculate(StudyKind<I, ?> kind, InputStream body) {
    UsageUnit unit =
        requireNonNullElse(Params.query().coded("usageUnit", UsageUnit.class), UsageUnit.HOURS);
    I input = Json.read(body, kind.inputType(), MOST_MEGABYTES);
    return Runs.result(
        Runs.run(kind, input, StudyContext.standalone(unit)),
        kind.dataset().map(rows -> rows.doubts(input)).orElse(List.of()));
  }

  private static KindView view(StudyKind<?, ?> kind) {
    KindInfo info = kind.info();
    return new KindView(
        info.id(),
        info.name(),
        info.question(),
        info.methodVersion(),
        new TreeSet<>(kind.parentKinds()),
        Json.tree(kind.examples().get(0).input()));
  }
}
