package org.fleetlife.kind.maintenanceadvice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.kind.examination.Question;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Numbers;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.page.StudyPanel;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Json;
import org.fleetlife.web.Link;
import org.fleetlife.web.Params;
import org.fleetlife.web.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Beside advice from the records: the form that answers its questions, and links to what it saw.
 */
@API(status = INTERNAL)
@Singleton
public class AdvicePanel implements StudyPanel {
  public static final String PLANNED_COST_HINT =
      "If a unit has several, what it costs to renew them all. If they are renewed on condition,"
          + " what a stop for this part alone costs.";

  private static final Map<String, String> RECORDS_OF =
      Map.of(
          "one-job", "A unit with such orders",
          "gap", "Around the gap",
          "lost-renewals", "A unit with such a life",
          "habit", "The planned renewals",
          "new-parts", "Since the newer parts came",
          "uneven-logging", "The first years' failures",
          "books", "The latest events");

  private final Viewer viewer;

  AdvicePanel(Viewer viewer) {
    this.viewer = viewer;
  }

  /** The list of events for each caution. Work on the whole unit counts for a component too. */
  public static List<Link> evidence(
      List<MaintenanceAdviceResult.Remark> cautions, String type, @Nullable String component) {
    return cautions.stream()
        .map(
            caution -> {
              String filter = requireNonNullElse(caution.events(), "");
              String events =
                  Params.NONE
                      .with("type", type)
                      .with("component", filter.contains("kind=") ? component : null)
                      .appendedTo("/events");
              return Link.to(
                  RECORDS_OF.getOrDefault(caution.name(), "The failures"),
                  filter.isEmpty() ? events : events + "&" + filter);
            })
        .distinct()
        .toList();
  }

  /** With the cost that an answer may call for. */
  public static List<Field> answerFields(List<MaintenanceAdviceResult.Remark> questions) {
    List<Question> open =
        Arrays.stream(Question.values())
            .filter(
                question ->
                    questions.stream().anyMatch(asked -> asked.name().equals(question.field())))
            .toList();
    Stream<Field> cost =
        open.stream().anyMatch(question -> question != Question.EVEN_LOGGING)
            ? Stream.of(
                Field.amount("plannedCost", "Cost of a planned renewal")
                    .optional()
                    .hint(PLANNED_COST_HINT))
            : Stream.empty();
    return Stream.concat(open.stream().map(Question::asked), cost).toList();
  }

  @Override
  public List<TemplateInstance> blocks(Study study) {
    if (!study.content().kind().equals(MaintenanceAdviceKind.ID)) {
      return List.of();
    }
    try {
      return blocks(
          Json.parse(study.content().result(), MaintenanceAdviceResult.class),
          study.content().readProvenance(),
          study.status() != StudyStatus.SUPERSEDED && !study.stale());
    } catch (UncheckedIOException | Refusal damaged) {
      // A result that someone has damaged in the database must not keep its page from opening.
      return List.of();
    }
  }

  @Override
  public List<TemplateInstance> blocks(Computed<?> unsaved) {
    return unsaved.outcome().result() instanceof MaintenanceAdviceResult result
        ? blocks(result, unsaved.provenance(), true)
        : List.of();
  }

  private List<TemplateInstance> blocks(
      MaintenanceAdviceResult result, Provenance provenance, boolean current) {
    RecordScope scope = provenance.scope();
    if (scope == null || (result.cautions().isEmpty() && result.questions().isEmpty())) {
      return List.of();
    }
    RecordsRequest named = RecordsRequest.of(scope);
    List<TemplateInstance> blocks = new ArrayList<>();
    blocks.add(
        Blocks.links(
            "See the records:",
            evidence(result.cautions(), requireNonNull(named.type()), named.component())));
    if (current && viewer.runsStudies() && !result.questions().isEmpty()) {
      // What the author has typed comes back with the page.
      Params carried =
          Params.NONE
              .with("component", named.component())
              .with("failureMode", named.failureMode())
              .with("site", named.site())
              .with("since", named.since())
              .with("until", named.until());
      for (Map.Entry<String, JsonNode> given : provenance.given().properties()) {
        carried = carried.with(given.getKey(), typed(given.getKey(), given.getValue()));
      }
      blocks.add(
          Templates.questions(
              answerFields(result.questions()),
              carried.appendedTo("/types/" + scope.type().id() + "/costs/answers")));
    }
    return blocks;
  }

  /** As the form shows it; null for what it has no field for. */
  private static @Nullable String typed(String field, JsonNode value) {
    if (value.isNumber()) {
      return Numbers.exact(
          value.decimalValue().movePointRight(field.equals("tolerance") ? 2 : 0).doubleValue());
    }
    return value.isBoolean() ? value.asText() : null;
  }

  /** The templates of this panel. */
  @CheckedTemplate(basePath = "advice")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance questions(List<Field> fields, String action);
  }
}
