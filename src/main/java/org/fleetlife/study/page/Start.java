package org.fleetlife.study.page;

import org.fleetlife.web.Coded;
import org.fleetlife.web.Params;
import org.jspecify.annotations.Nullable;

/**
 * Where a new study's data come from. Each is a tab of the form, and the query string says which.
 */
enum Start implements Coded {
  RECORDS,
  STUDY,
  TABLE;

  /** The start that a query string asks for, or null if it does not say. */
  static @Nullable Start askedBy(Params query) {
    if (query.has("from")) {
      return STUDY;
    }
    if (query.has("type") || query.has("types")) {
      return RECORDS;
    }
    return query.has("example") ? TABLE : query.coded("start", Start.class);
  }
}
