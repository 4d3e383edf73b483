package org.fleetlife.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.UsageUnit;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * All that surrounds a study before its author types anything: its parent, its records, and the
 * values that those supply.
 *
 * @param scope the records chosen for it, or else its parent's
 * @param inherited the values that the parent fixes
 * @param lastChange the last change to the records, read before any of them were
 * @param gaps sentences on what the records chosen are known to lack
 */
public record Setting<I>(
    StudyKind<I, ?> kind,
    StudyContext context,
    @Nullable Study parent,
    @Nullable RecordScope scope,
    boolean ownScope,
    @Nullable RecordSource<I> source,
    ObjectNode inherited,
    List<RecordSource.Suggestion> suggestions,
    long lastChange,
    List<String> gaps) {

  /** With records that are not known to lack anything. */
  public Setting(
      StudyKind<I, ?> kind,
      StudyContext context,
      @Nullable Study parent,
      @Nullable RecordScope scope,
      boolean ownScope,
      @Nullable RecordSource<I> source,
      ObjectNode inherited,
      List<RecordSource.Suggestion> suggestions,
      long lastChange) {
    this(
        kind,
        context,
        parent,
        scope,
        ownScope,
        source,
        inherited,
        suggestions,
        lastChange,
        List.of());
  }

  /** The same, with its ages in another unit. */
  public Setting<I> in(UsageUnit unit) {
    StudyContext other = new StudyContext(unit, context.parent(), context.seed());
    return new Setting<>(
        kind, other, parent, scope, ownScope, source, inherited, suggestions, lastChange, gaps);
  }

  public List<Field> fields() {
    return FieldGroup.fieldsOf(kind.form(context));
  }

  /** Where the inherited values come from, in words. */
  public String inheritedFrom() {
    if (parent == null) {
      return "";
    }
    return parent.id() == UnsavedParent.ID
        ? "From the records, by a study that is saved with this one"
        : "From study " + parent.id();
  }

  /** A warning where the records chosen are of other equipment than the parent is about. */
  List<String> warnings() {
    RecordScope above = parent == null ? null : parent.content().readProvenance().scope();
    if (above == null
        || scope == null
        || (above.type().id() == scope.type().id()
            && Objects.equals(componentId(above), componentId(scope)))) {
      return List.of();
    }
    return List.of(
        "The study that this one draws on is about %s, but the records chosen are of %s. Unless that is meant, leave out “records”: those of that study are then used."
            .formatted(Texts.quoted(above.subject()), Texts.quoted(scope.subject())));
  }

  /**
   * The warnings of the study that it draws on, which hold those of that study's own parent. A
   * richer model takes only a fit's rows, so the doubts about that fit's curve are not its own.
   */
  List<String> inheritedWarnings() {
    if (parent == null) {
      return List.of();
    }
    if (kind.info().topic() != KindInfo.Topic.MODELS) {
      return parent.content().warnings();
    }
    return scope == null ? parent.content().readProvenance().recordWarnings() : List.of();
  }

  private static @Nullable Long componentId(RecordScope scope) {
    RecordScope.Named component = scope.component();
    return component == null ? null : component.id();
  }

  public String defaultTitle() {
    String name = kind.info().name();
    return scope == null ? name : Texts.shorten(name + ": " + scope.describe(), Texts.LONGEST_NAME);
  }
}
