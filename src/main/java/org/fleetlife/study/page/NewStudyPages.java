package org.fleetlife.study.page;

import io.quarkus.arc.All;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlife.exchange.KeptTables;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.model.Refusal;
import org.fleetlife.report.Report;
import org.fleetlife.report.Tone;
import org.fleetlife.study.Computed;
import org.fleetlife.study.FirstSteps;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.SettingFinder;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.StudyQueue;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Params;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The questions, and the one form by which a study of any kind is tried and saved. */
@Path("/studies/new")
@RolesAllowed({Roles.ENGINEER, Roles.MANAGER})
public class NewStudyPages {
  private static final StudyBlocks.Question FLEET_REVIEW =
      new StudyBlocks.Question(
          "Where would a change save the most?",
          "The fleet review gives advice for every type and component at once, the greatest saving"
              + " first.",
          "/fleet-reviews");

  private final Kinds kinds;
  private final SettingFinder settings;
  private final Studies studies;
  private final Starts starts;
  private final FirstSteps firstSteps;
  private final StudyQueue queue;
  private final KeptTables kept;
  private final List<StudyPanel> panels;
  private final Forms forms;
  private final Viewer viewer;

  NewStudyPages(
      Kinds kinds,
      SettingFinder settings,
      Studies studies,
      Starts starts,
      FirstSteps firstSteps,
      StudyQueue queue,
      KeptTables kept,
      @All List<StudyPanel> panels,
      Forms forms,
      Viewer viewer) {
    this.panels = panels;
    this.queue = queue;
    this.kept = kept;
    this.kinds = kinds;
    this.settings = settings;
    this.studies = studies;
    this.starts = starts;
    this.firstSteps = firstSteps;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response questions() {
    Page page =
        Page.titled("New study")
            .intro("Start from your question. You see the answer before anything is saved.");
    for (KindInfo.Topic topic : KindInfo.Topic.offered()) {
      if (topic != KindInfo.Topic.MODELS) {
        List<StudyBlocks.Question> questions = new ArrayList<>(questionsOn(topic));
        if (topic == KindInfo.Topic.ADVICE) {
          questions.add(FLEET_REVIEW);
        }
        page.add(Blocks.heading(topic.label(), List.of())).add(StudyBlocks.questions(questions));
      }
      if (topic == KindInfo.Topic.FAILURES) {
        page.add(
            Blocks.links(
                "Where one curve is not enough:",
                questionsOn(KindInfo.Topic.MODELS).stream()
                    .map(StudyBlocks.Question::link)
                    .toList()));
      }
    }
    return page.response();
  }

  @GET
  @Path("{id}")
  public Response form(@RestPath String id) {
    StudyKind<?, ?> kind = kinds.get(id);
    Params query = Params.query();
    // The address must name the choice, as the form is sent back to it.
    Params complete = starts.complete(kind, query);
    if (!complete.equals(query) && !query.has("example") && !query.has(TableFields.KEPT)) {
      return Redirect.to(complete.appendedTo("/studies/new/" + id)).response();
    }
    try {
      Long table = query.id(TableFields.KEPT);
      Opening opening =
          open(kind, query, table == null ? null : query.coded("usageUnit", UsageUnit.class));
      StudyForm<?> form = opening.form();
      if (table != null) {
        form.showKept(table, query);
      }
      form.preselect(query);
      Long example = query.id("example");
      if (example != null) {
        form.showExample(example);
      }
      boolean chosen = !query.has("start") || Start.askedBy(query) == Start.TABLE;
      Page page = opening.explainOn(top(kind, query));
      return (chosen
              ? page.add(
                  StudyBlocks.workbench(
                      form.form(),
                      "",
                      form.isComplete(example != null || table != null),
                      form.takesTable()))
              : page)
          .response();
    } catch (Refusal refusal) {
      // A component or a mode of the type that was chosen before means all of this one.
      for (String part : List.of("component", "failureMode")) {
        if (refusal.problems().get(0).field().equals("records." + part)) {
          return Redirect.to(query.with(part, null).appendedTo("/studies/new/" + id)).response();
        }
      }
      Page page = top(kind, query);
      refusal
          .problems()
          .forEach(problem -> page.add(Blocks.notice(Tone.CAUTION, problem.message())));
      return page.response();
    }
  }

  /** Saves the study, or shows its result: alone for htmx, else within the page. */
  @POST
  @Path("{id}")
  public Response submit(@RestPath String id, @RestHeader("HX-Request") boolean live) {
    StudyKind<?, ?> kind = kinds.get(id);
    Params query = Params.query();
    Params posted = Params.posted();
    Opening opening = open(kind, query, posted.coded("usageUnit", UsageUnit.class));
    StudyForm<?> form = opening.form();
    return queue.run(
        form.setting(),
        () ->
            live
                ? preview(form, posted)
                : showOrSave(opening, posted, () -> opening.explainOn(top(kind, query))));
  }

  private Response preview(StudyForm<?> form, Params posted) {
    form.form().holding(posted);
    try {
      return Page.html(200, result(form.compute(false)));
    } catch (Refusal refusal) {
      return Page.html(200, StudyBlocks.noResult(form.form().refused(refusal)));
    }
  }

  private Response showOrSave(Opening opening, Params posted, Supplier<Page> top) {
    StudyForm<?> form = opening.form();
    Function<String, Page> page =
        outcome -> {
          form.keepUpload();
          return top.get()
              .add(StudyBlocks.workbench(form.form(), outcome, false, form.takesTable()));
        };
    return forms.attempt(
        form.form(),
        () -> page.apply(""),
        () -> {
          if (posted.text("then").equals(TableFields.MAP)) {
            Params carried = Params.query().with("example", null).and(form.leaveToMap());
            return Redirect.to(carried.appendedTo(TablePages.path(form.setting().kind())))
                .response();
          }
          boolean toSave = posted.text("then").equals("save");
          Computed<?> computed = form.compute(toSave);
          if (!toSave) {
            return page.apply(result(computed).render()).response();
          }
          if (!opening.steps().isEmpty()) {
            return forms.once(() -> saveWithSteps(opening, posted)).response();
          }
          Studies.Frozen frozen = computed.freeze(posted.text("title"), viewer.name(), null);
          return forms
              .once(
                  () -> Redirect.to(Study.path(studies.save(frozen))).saying("The study is saved."))
              .response();
        });
  }

  private Redirect saveWithSteps(Opening opening, Params posted) {
    long id =
        firstSteps.save(
            opening.steps(),
            opening.form().setting().kind(),
            viewer.name(),
            setting -> {
              StudyForm<?> form = new StudyForm<>(setting, kept);
              form.form().holding(posted);
              return form.compute(true).freeze(posted.text("title"), viewer.name(), null);
            });
    return Redirect.to(Study.path(id))
        .saying("The study is saved, together with the fit that it draws on.");
  }

  /** Where the records give no fit, the form still opens on them, for its values to be typed. */
  private Opening open(StudyKind<?, ?> kind, Params query, @Nullable UsageUnit unit) {
    RecordsRequest records = Starts.records(query);
    Refusal noFit = null;
    if (records != null && firstSteps.before(kind).isPresent()) {
      try {
        List<Computed<?>> steps = firstSteps.leadingTo(kind, records);
        return new Opening(
            new StudyForm<>(firstSteps.setting(kind, records, steps), kept), steps, null);
      } catch (Refusal refusal) {
        if (kinds.source(kind).isEmpty()) {
          throw refusal;
        }
        noFit = refusal;
      }
    }
    return new Opening(
        new StudyForm<>(settings.of(kind, records, query.id("from"), unit), kept),
        List.of(),
        noFit);
  }

  private List<StudyBlocks.Question> questionsOn(KindInfo.Topic topic) {
    return kinds.all().stream()
        .filter(kind -> kind.info().topic() == topic)
        .map(kind -> StudyBlocks.question(kind, Params.NONE))
        .toList();
  }

  private Page top(StudyKind<?, ?> kind, Params query) {
    KindInfo info = kind.info();
    Page page =
        Page.titled(info.question())
            .intro(info.summary())
            .action(Link.to("About this method", "/help/methods/" + info.id() + ".md"));
    starts.addTo(page, kind, query);
    return page;
  }

  private TemplateInstance result(Computed<?> computed) {
    Report report = computed.report();
    DrawnReports.Drawn drawn = DrawnReports.draw(report);
    List<String> blocks =
        Stream.concat(
                panels.stream()
                    .flatMap(panel -> panel.blocks(computed).stream())
                    .map(TemplateInstance::render),
                Stream.of(drawn.figures(), drawn.chartsAndTables()))
            .toList();
    return StudyBlocks.preview(
        StudyBlocks.outcome(report, computed.warnings(), blocks).render(),
        computed.provenance().notes());
  }
}
