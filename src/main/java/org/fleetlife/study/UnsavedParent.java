package org.fleetlife.study;

import java.time.Instant;
import org.fleetlife.web.Json;

/** A study that is computed and not saved, as one that draws on it sees it. */
record UnsavedParent(Computed<?> computed) implements Parent {
  /** In place of a saved study's id. */
  static final long ID = 0;

  @Override
  public String kind() {
    return computed.setting().kind().info().id();
  }

  @Override
  public <I> I input(Class<I> type) {
    return type.cast(computed.input());
  }

  @Override
  public <R> R result(Class<R> type) {
    return Json.parse(Json.write(computed.result()), type);
  }

  @Override
  public StudyContext context() {
    return computed.setting().context();
  }

  /** With its result and its provenance. It has no report, no frozen rows and no hashes yet. */
  Study asStudy() {
    Setting<?> setting = computed.setting();
    StudyContent content =
        new StudyContent(
            kind(),
            setting.defaultTitle(),
            "",
            Instant.now(),
            setting.kind().info().methodVersion(),
            context().usageUnit(),
            context().seed(),
            null,
            null,
            "{}",
            Json.write(computed.result()),
            "{}",
            Json.write(computed.provenance()),
            null,
            "");
    return new Study(ID, StudyStatus.DRAFT, false, false, content, "");
  }
}
