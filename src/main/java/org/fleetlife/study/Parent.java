package org.fleetlife.study;

/** A saved study, as seen by one that draws on it. */
public interface Parent {
  String kind();

  /** Its input, with the frozen data rows put back. */
  <I> I input(Class<I> type);

  <R> R result(Class<R> type);

  /** The context that it ran in, which holds its own parent. */
  StudyContext context();
}
