package org.fleetlife.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;

/** Which page of a list is wanted: the query parameters {@code page}, from 1, and {@code size}. */
public record Paging(int page, int size) {
  private static final int USUAL_SIZE = 50;
  private static final int LARGEST_SIZE = 1000;
  private static final int LAST_PAGE = 1_000_000;

  public static Paging of(Params query) {
    long page = requireNonNullElse(query.id("page"), 1L);
    long size = requireNonNullElse(query.id("size"), (long) USUAL_SIZE);
    new Checks().between("page", page, 1, LAST_PAGE).between("size", size, 1, LARGEST_SIZE).done();
    return new Paging((int) page, (int) size);
  }

  /** The end of an SQL query. It asks for one row more, to learn whether a next page exists. */
  public String sql() {
    return " limit " + (size + 1) + " offset " + (page - 1) * size;
  }

  /** The page from the rows that {@link #sql} gave. */
  public <T> Paged<T> cut(List<T> rows) {
    return new Paged<>(
        rows.subList(0, Math.min(size, rows.size())), page, size, rows.size() > size);
  }

  /** The page from a list that holds every row. */
  public <T> Paged<T> slice(List<T> all) {
    return cut(all.subList((int) Math.min(all.size(), (long) (page - 1) * size), all.size()));
  }

  public <T> Paged<T> fetch(PanacheQuery<T> query) {
    return cut(query.range((page - 1) * size, page * size).list());
  }
}
