package org.fleetlife.web;

import java.util.List;
import java.util.function.Function;

/** One page of a list. Lists are not counted, as that would mean reading them whole. */
public record Paged<T>(List<T> items, int page, int size, boolean hasNext) {
  public <U> Paged<U> map(Function<T, U> mapper) {
    return new Paged<>(items.stream().map(mapper).toList(), page, size, hasNext);
  }
}
