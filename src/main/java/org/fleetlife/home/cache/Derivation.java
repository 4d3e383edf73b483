package org.fleetlife.home.cache;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * How something is worked out for each unit of a type, and summed up for the type.
 *
 * @param <B> the basis: all that it depends on besides the unit and its events, compared by equals
 * @param <V> the value of one unit
 * @param <S> the summary of a type; immutable, as requests share it
 */
public interface Derivation<B, V, S> {
  /** The values of these units by id, from the database. A unit may be left out. */
  Map<Long, V> read(B basis, List<Long> unitIds);

  /** Whether its values are those of lots in storage, by the lot's id, in place of units. */
  default boolean ofLots() {
    return false;
  }

  /** Bounds the events that are in memory at once. */
  default int unitsPerRead() {
    return 10_000;
  }

  S summarise(Collection<V> values);

  /** The summary with some values taken out and others put in. */
  S amend(S summary, List<V> removed, List<V> added);
}
