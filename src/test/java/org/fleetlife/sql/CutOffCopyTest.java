package org.fleetlife.sql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import org.fleetlife.web.Failures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOut;

/**
 * The driver locks a connection for a COPY. If the server dies meanwhile and the lock stays, the
 * rollback waits for ever, and the request gets no answer. Here the server ends itself at a row.
 */
@QuarkusTest
class CutOffCopyTest {
  private static final int ROWS = 500_000;
  private static final String DIES_AT =
      "case when n = %d then pg_terminate_backend(pg_backend_pid(), 1000) else true end";

  @Inject Sql sql;

  @ParameterizedTest
  @ValueSource(ints = {1, ROWS})
  void aReadSaysThatTheDatabaseIsAway(int row) throws Exception {
    String statement =
        "copy (select %s from generate_series(1, %d) n) to stdout"
            .formatted(DIES_AT.formatted(row), ROWS);

    saysAway(
        () ->
            sql.copy(
                copy -> {
                  CopyOut out = copy.copyOut(statement);
                  while (out.isActive()) {
                    out.readFromCopy();
                  }
                  return 0;
                }));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, ROWS})
  void aWriteSaysThatTheDatabaseIsAway(int rowsAfter) throws Exception {
    byte[] rows = ("1\n" + "222222222\n".repeat(rowsAfter)).getBytes(UTF_8);

    saysAway(
        () -> {
          sql.update("create temporary table cut_off (n int check (" + DIES_AT.formatted(1) + "))");
          sql.copy(
              copy -> {
                CopyIn in = copy.copyIn("copy cut_off from stdin");
                in.writeToCopy(rows, 0, rows.length);
                return in.endCopy();
              });
        });
  }

  private void saysAway(Runnable work) throws Exception {
    Throwable failure =
        CompletableFuture.supplyAsync(
                () -> catchThrowable(() -> QuarkusTransaction.requiringNew().run(work)),
                task -> new Thread(task).start())
            .get(20, SECONDS);

    assertThat(failure).matches(Failures::databaseIsAway);
    assertThat(sql.number("select 42")).isEqualTo(42);
  }
}
