package org.fleetlife.study;

import java.util.function.Supplier;
import org.fleetlife.web.Json;
import org.jspecify.annotations.Nullable;

/** A saved study as a {@link Parent}. Its rows are read only if asked for, and then once. */
public final class SavedParent implements Parent {
  private final StudyKind<?, ?> kind;
  private final StudyContent content;
  private final Supplier<byte[]> csv;
  private final @Nullable Parent parent;
  private @Nullable Object input;

  public SavedParent(
      StudyKind<?, ?> kind, StudyContent content, Supplier<byte[]> csv, @Nullable Parent parent) {
    this.kind = kind;
    this.content = content;
    this.csv = csv;
    this.parent = parent;
  }

  @Override
  public String kind() {
    return content.kind();
  }

  @Override
  public <I> I input(Class<I> type) {
    if (input == null) {
      input = FrozenRows.restore(kind, content, csv);
    }
    return type.cast(input);
  }

  @Override
  public <R> R result(Class<R> type) {
    return Json.parse(content.result(), type);
  }

  @Override
  public StudyContext context() {
    return new StudyContext(content.usageUnit(), parent, content.seed());
  }
}
