package org.fleetlife.study.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlife.fleet.Component;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.Site;
import org.fleetlife.fleet.modes.ModeList;
import org.fleetlife.report.Tone;
import org.fleetlife.sql.Sql;
import org.fleetlife.sql.Where;
import org.fleetlife.study.Example;
import org.fleetlife.study.FirstSteps;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.RecordSource;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.StudyList;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** The top of a study's form: the choice of records, of a saved study, or of one's own values. */
@ApplicationScoped
class Starts {
  private static final Paging LATEST = new Paging(1, 100);

  private final Kinds kinds;
  private final FirstSteps steps;
  private final StudyList list;
  private final Sql sql;

  Starts(Kinds kinds, FirstSteps steps, StudyList list, Sql sql) {
    this.steps = steps;
    this.kinds = kinds;
    this.list = list;
    this.sql = sql;
  }

  /** The query with the likeliest choice made wherever it makes none. */
  Params complete(StudyKind<?, ?> kind, Params query) {
    Start asked = Start.askedBy(query);
    Optional<? extends RecordSource<?>> source = kinds.source(steps.root(kind));

    if (query.has("from") || query.has("type") || query.has("types")) {
      return query;
    }
    if (source.isPresent() && (asked == Start.RECORDS || asked == null)) {
      List<String> types =
          likeliestTypes(
              source.get().topic(), asked == Start.RECORDS || steps.before(kind).isEmpty());
      if (!types.isEmpty()) {
        return source.get().parts().contains(RecordScope.Part.ANALOGUE_TYPES)
            ? new Params(Map.of("types", types))
            : Params.NONE.with("type", types.get(0));
      }
    }
    if (asked == Start.STUDY || asked == null) {
      Optional<StudyList.StudySummary> latest = parents(kind).stream().findFirst();
      if (latest.isPresent()) {
        return Params.NONE.with("from", latest.get().id());
      }
    }
    return query.with("start", requireNonNullElse(asked, Start.TABLE));
  }

  static @Nullable RecordsRequest records(Params query) {
    if (Start.askedBy(query) != Start.RECORDS || !(query.has("type") || query.has("types"))) {
      return null;
    }
    return new RecordsRequest(
        Texts.trimmed(query.text("type")),
        query.all("types"),
        query.text("component"),
        query.text("site"),
        query.date("until"),
        query.text("repairKind"),
        query.date("since"),
        query.text("failureMode"));
  }

  /** The query that {@link #records} reads as the same type, component, mode, site and dates. */
  static Params query(RecordsRequest records) {
    return Params.NONE
        .with("type", records.type())
        .with("component", records.component())
        .with("failureMode", records.failureMode())
        .with("site", records.site())
        .with("since", records.since())
        .with("until", records.until());
  }

  void addTo(Page page, StudyKind<?, ?> kind, Params query) {
    Start start = Start.askedBy(query);
    Optional<? extends RecordSource<?>> source = kinds.source(steps.root(kind));
    List<Link> tabs = new ArrayList<>();
    if (!kind.parentKinds().isEmpty()) {
      tabs.add(new Link("From a saved study", "?start=study", start == Start.STUDY));
    }
    if (source.isPresent()) {
      tabs.add(new Link("From the records", "?start=records", start == Start.RECORDS));
    }
    tabs.add(
        new Link(
            kind.dataset().isPresent() ? "From a table" : "From typed values",
            "?start=table",
            start == Start.TABLE));
    page.add(Blocks.tabs("Source of the data", tabs));
    if (start == Start.RECORDS && source.isPresent()) {
      addRecords(page, source.get().parts(), query);
    } else if (start == Start.STUDY || parents(kind).isEmpty()) {
      addParents(page, kind, query);
    }
    if (start == Start.TABLE) {
      List<? extends Example<?>> examples = kind.examples();
      page.add(
          Blocks.links(
              "Load an example:",
              IntStream.range(0, examples.size())
                  .mapToObj(i -> Link.to(examples.get(i).title(), "?example=" + i))
                  .toList()));
    }
  }

  private void addRecords(Page page, Set<RecordScope.Part> parts, Params query) {
    List<Field.Option> types = EquipmentType.options();
    if (types.isEmpty()) {
      page.add(
          Blocks.notice(
              Tone.INFO,
              "There are no records yet. Import some, load the demo from the home page, or bring a"
                  + " table."));
      return;
    }
    List<Field> fields = new ArrayList<>();
    fields.add(
        parts.contains(RecordScope.Part.ANALOGUE_TYPES)
            ? Field.choice(Field.Type.CHECKBOXES, "types", "Analogue types", types)
            : Field.select("type", "Equipment type", types));
    if (parts.contains(RecordScope.Part.COMPONENT)) {
      List<String> names =
          EquipmentType.named(query.text("type")).stream()
              .flatMap(type -> Component.of(type).stream())
              .map(each -> each.name)
              .toList();
      fields.add(
          Field.select("component", "Component", Field.Option.of(names))
              .withBlank("The whole unit"));
    }
    List<String> modes =
        EquipmentType.named(query.text("type")).stream()
            .filter(type -> parts.contains(RecordScope.Part.FAILURE_MODE))
            .flatMap(type -> ModeList.of(sql, type.id).all().stream())
            .map(ModeList.FailureMode::name)
            .toList();
    if (!modes.isEmpty()) {
      fields.add(
          Field.select("failureMode", "Failure mode", Field.Option.of(modes))
              .withBlank("Every mode"));
    }
    if (parts.contains(RecordScope.Part.SITE)) {
      fields.add(Field.select("site", "Site", Site.options()).withBlank("All sites"));
    }
    if (parts.contains(RecordScope.Part.REPAIR_KIND)) {
      fields.add(
          Field.text("repairKind", "Repair kind (empty for all)")
              .optional()
              .suggestedBy("/suggestions/repair-kinds"));
    }
    if (parts.contains(RecordScope.Part.SINCE)) {
      fields.add(Field.date("since", "Records complete from").optional());
    }
    if (parts.contains(RecordScope.Part.UNTIL)) {
      fields.add(Field.date("until", "Cut-off date").optional());
    }
    page.add(
        Blocks.filter(
            Form.of(fields.toArray(Field[]::new)).with(query).button("Use these records")));
  }

  private void addParents(Page page, StudyKind<?, ?> kind, Params query) {
    Set<Field.Option> options = new LinkedHashSet<>();
    Stream.concat(
            parents(kind).stream(),
            query.has("from")
                ? list.find(new Where().and("id = ?", query.id("from")), LATEST).items().stream()
                : Stream.empty())
        .forEach(
            study ->
                options.add(
                    new Field.Option(
                        Long.toString(study.id()), study.id() + ": " + study.title())));
    if (!options.isEmpty()) {
      page.add(
          Blocks.filter(
              Form.of(Field.select("from", "Draws on study", List.copyOf(options)))
                  .with(query)
                  .button("Use this study")));
    } else if (!kind.parentKinds().isEmpty()) {
      addFirstStep(page, kind);
    }
  }

  private void addFirstStep(Page page, StudyKind<?, ?> kind) {
    page.add(
        Blocks.links(
            "To draw on a saved study, first answer and save:",
            kind.parentKinds().stream()
                .filter(id -> kinds.get(id).info().topic() != KindInfo.Topic.MODELS)
                .sorted()
                .map(id -> Link.primary(kinds.get(id).info().question(), "/studies/new/" + id))
                .toList()));
  }

  private List<StudyList.StudySummary> parents(StudyKind<?, ?> kind) {
    return list.find(
            new Where()
                .and("kind = any (?)", kind.parentKinds().toArray(String[]::new))
                .always("status <> 'superseded'"),
            LATEST)
        .items();
  }

  /**
   * The types with records of this topic, the last touched first; failing those, any type if
   * wanted.
   */
  private List<String> likeliestTypes(RecordTopic topic, boolean orAny) {
    List<String> touched =
        sql.list(
            """
            select name from (
              select t.name, (select max(c.id) from record_change c where c.type_id = t.id and c.topic = ?) as last
              from equipment_type t where t.void_reason is null) types
            where last is not null order by last desc
            """,
            row -> row.getString(1),
            topic.code());
    return touched.isEmpty() && orAny
        ? EquipmentType.current().stream().limit(1).map(type -> type.name).toList()
        : touched;
  }
}
