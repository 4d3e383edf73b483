package org.fleetlife.access;

import org.fleetlife.sql.Sql;
import org.fleetlife.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A name that someone typed to sign in. The database alone folds case, as its unique index does:
 * Java would make İ two letters, and a final Σ another letter than PostgreSQL makes of it.
 *
 * @param key the same for every spelling of the name, so that their failures count together
 * @param accountId null where no account has the name
 */
record TypedName(String key, @Nullable Long accountId) {
  private static final int LONGEST = 64;

  /** Going through the capitals also joins letters that share one, such as σ and ς. */
  static TypedName of(Sql sql, String typed) {
    return sql.first(
            """
            select lower(upper(typed)), (
              select id from account where lower(upper(name)) = lower(upper(typed))
              order by lower(name) = lower(typed) desc, id limit 1)
            from (values (?)) as given (typed)
            """,
            row -> new TypedName(row.getString(1), row.getObject(2, Long.class)),
            Texts.shorten(Texts.storable(typed).strip(), LONGEST))
        .orElseThrow();
  }
}
