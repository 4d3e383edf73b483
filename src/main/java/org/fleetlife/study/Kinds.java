package org.fleetlife.study;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/** Every kind of study, with what the records can supply to it. */
@ApplicationScoped
public class Kinds {
  /** The kind that weighs every model, and so is offered wherever one is in doubt. */
  public static final String ADVICE = "maintenance-advice";

  private final List<StudyKind<?, ?>> kinds;
  private final List<RecordSource<?>> sources;

  Kinds(@All List<StudyKind<?, ?>> kinds, @All List<RecordSource<?>> sources) {
    this.kinds =
        kinds.stream()
            .sorted(
                Comparator.<StudyKind<?, ?>>comparingInt(
                        kind -> KindInfo.Topic.offered().indexOf(kind.info().topic()))
                    .thenComparing(kind -> kind.info().order()))
            .toList();
    this.sources = sources;
  }

  /** By topic, in the order in which they are offered. */
  public List<StudyKind<?, ?>> all() {
    return kinds;
  }

  public Optional<StudyKind<?, ?>> find(String id) {
    return kinds.stream().filter(kind -> kind.info().id().equals(id)).findFirst();
  }

  /** The kind with this id, or a 404. */
  public StudyKind<?, ?> get(String id) {
    return find(id).orElseThrow(() -> new NotFoundException(unknown(id)));
  }

  /** The kind that a request's field names, or a refusal. */
  StudyKind<?, ?> named(@Nullable String given) {
    String id = Require.given("kind", given);
    return find(id).orElseThrow(() -> new Refusal("kind", unknown(id)));
  }

  /** The kinds that can draw on a study of this one. */
  public List<StudyKind<?, ?>> after(String id) {
    return kinds.stream().filter(kind -> kind.parentKinds().contains(id)).toList();
  }

  // A source names its kind by id, and the contract test holds that their input types agree.
  @SuppressWarnings("unchecked")
  public <I> Optional<RecordSource<I>> source(StudyKind<I, ?> kind) {
    return sources.stream()
        .filter(source -> source.kind().equals(kind.info().id()))
        .findFirst()
        .map(source -> (RecordSource<I>) source);
  }

  String unknown(String id) {
    return "There is no kind "
        + Texts.quoted(id)
        + ". The kinds are "
        + kinds.stream().map(kind -> kind.info().id()).collect(Collectors.joining(", "))
        + ".";
  }
}
