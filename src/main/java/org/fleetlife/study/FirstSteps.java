package org.fleetlife.study;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fleetlife.fleet.RecordsRequest;
import org.fleetlife.model.Require;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormBinder;
import org.jspecify.annotations.Nullable;

/**
 * Makes the studies that a question needs before it can be asked of the records, such as the fit
 * behind an overhaul interval, each with its form's usual values.
 */
@ApplicationScoped
public class FirstSteps {
  private final Kinds kinds;
  private final SettingFinder settings;
  private final Studies studies;
  private final StudyQueue queue;

  FirstSteps(Kinds kinds, SettingFinder settings, Studies studies, StudyQueue queue) {
    this.kinds = kinds;
    this.settings = settings;
    this.studies = studies;
    this.queue = queue;
  }

  /**
   * The kind that must be answered first. A storage study or a richer model reads its own rows, and
   * needs none.
   */
  public Optional<StudyKind<?, ?>> before(StudyKind<?, ?> kind) {
    return Set.of(KindInfo.Topic.STORAGE, KindInfo.Topic.MODELS).contains(kind.info().topic())
        ? Optional.empty()
        : kinds.all().stream()
            .filter(other -> kind.parentKinds().contains(other.info().id()))
            .findFirst();
  }

  /** The kind at the start of the chain, which reads the records. */
  public StudyKind<?, ?> root(StudyKind<?, ?> kind) {
    return before(kind).<StudyKind<?, ?>>map(this::root).orElse(kind);
  }

  /** The studies that lead up to this kind, the furthest first; none if it needs none. */
  public List<Computed<?>> leadingTo(StudyKind<?, ?> kind, RecordsRequest records) {
    StudyKind<?, ?> earlier = before(kind).orElse(null);
    if (earlier == null) {
      return List.of();
    }
    List<Computed<?>> steps = new ArrayList<>(leadingTo(earlier, records));
    Setting<?> setting = setting(earlier, records, steps);
    steps.add(queue.run(setting, false, () -> withUsualValues(setting)));
    return steps;
  }

  /** What a request asks to be made first; nothing unless it says {@code fitFirst}. */
  List<Computed<?>> askedBy(StudyRequest request) {
    if (!Boolean.TRUE.equals(request.fitFirst())) {
      return List.of();
    }
    StudyKind<?, ?> kind = kinds.named(request.kind());
    Require.that(before(kind).isPresent(), "fitFirst", "This kind of study needs no fit.");
    Require.that(request.from() == null, "fitFirst", "Give either “from” or “fitFirst”, not both.");
    return leadingTo(kind, Require.given("records", request.records()));
  }

  Setting<?> setting(StudyRequest request, List<Computed<?>> steps) {
    return steps.isEmpty()
        ? settings.of(request)
        : settings.after(kinds.named(request.kind()), null, steps.get(steps.size() - 1));
  }

  public Setting<?> setting(StudyKind<?, ?> kind, RecordsRequest records, List<Computed<?>> steps) {
    return steps.isEmpty()
        ? settings.of(kind, records, null, null)
        : settings.after(kind, null, steps.get(steps.size() - 1));
  }

  /** Saves the steps and the study that draws on them, all or none, and gives that study's id. */
  public long save(
      List<Computed<?>> steps,
      StudyKind<?, ?> kind,
      String author,
      Function<Setting<?>, Studies.Frozen> last) {
    List<Function<@Nullable Long, Studies.Frozen>> links = new ArrayList<>();
    for (Computed<?> step : steps) {
      // A study names its parent's id, so each but the first is computed again under that id.
      links.add(
          parent ->
              (parent == null
                      ? step
                      : withUsualValues(settings.of(step.setting().kind(), null, parent, null)))
                  .freeze(null, author, null));
    }
    links.add(parent -> last.apply(settings.of(kind, null, parent, null)));
    return studies.saveChain(links);
  }

  private static Computed<?> withUsualValues(Setting<?> setting) {
    List<Field> preset =
        setting.fields().stream().filter(field -> !field.initial().isEmpty()).toList();
    return Computed.of(
        setting, FormBinder.read(preset, Form.of(preset.toArray(Field[]::new)).values()), null);
  }
}
