package org.fleetlife.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fleetlife.sql.OneTransaction;
import org.fleetlife.sql.SqlFailure;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.PackagedApp;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;

/**
 * A running Fleetlife whose application or database is killed, and the record of its recoveries.
 */
final class FaultRig implements AutoCloseable {
  /** What is killed. */
  enum Victim {
    APPLICATION,
    POSTGRESQL
  }

  private final Path folder;
  private final Victim victim;
  private final DataFolder data;
  private final ServerProcesses processes;
  private final Map<String, String> variables =
      Map.of(
          "FLEETLIFE_ADMIN_PASSWORD",
          Api.PASSWORD,
          "FLEETLIFE_PORT",
          Integer.toString(PackagedApp.freePort()));
  private final Api api;
  private final Visitor visitor;
  private final List<Long> recoveries = new ArrayList<>();
  private final List<Long> awayPages = new ArrayList<>();
  private PackagedApp app;
  private volatile boolean killed;

  FaultRig(Path folder, Victim victim) {
    this.folder = folder;
    this.victim = victim;
    data = new DataFolder(folder.resolve("data"));
    processes = new ServerProcesses(data);
    app = new PackagedApp(folder, variables).awaitReady();
    api = app.admin();
    visitor = Visitor.as(api);
  }

  Api api() {
    return api;
  }

  boolean isKilled() {
    return killed;
  }

  /** The acknowledgement, if one comes. Only a kill excuses its absence, and nothing a 500. */
  Optional<Reply> attempt(String path, Object body) {
    try {
      Reply reply = api.post(path, body);
      if (reply.status() < 300) {
        return Optional.of(reply);
      }
      assertThat(reply.status()).as("%s%n%s", reply.text(), app.output()).isEqualTo(503);
    } catch (UncheckedIOException cutOff) {
      assertThat(victim).as("%s%n%s", cutOff, app.output()).isEqualTo(Victim.APPLICATION);
    }
    assertThat(killed).as("a write failed before the kill").isTrue();
    return Optional.empty();
  }

  /** Kills, lets the writers end, and waits until pages are served. The trail must then verify. */
  void killAndRecover(Runnable awaitWriters) {
    killed = true;
    Instant start = Instant.now();
    if (victim == Victim.APPLICATION) {
      app.kill();
      awaitWriters.run();
      app = new PackagedApp(folder, variables).awaitReady();
      visitor.open("/sites").expect(200);
    } else {
      ProcessHandle server = processes.postmaster().orElseThrow();
      // By turns the whole server, and its first process alone, which leaves the workers at work.
      List<ProcessHandle> workers =
          recoveries.size() % 2 == 0 ? server.children().toList() : List.of();
      server.destroyForcibly();
      workers.forEach(ProcessHandle::destroyForcibly);
      Waiting.until(
          "the database to come back",
          () -> {
            boolean replaced =
                processes.postmaster().filter(each -> !each.equals(server)).isPresent();
            return pageIsServed() && replaced;
          });
    }
    recoveries.add(millisecondsSince(start));
    awaitWriters.run();
    killed = false;
    assertThat(api.get("/audit/verify").expect(200).json().get("intact").asBoolean()).isTrue();
  }

  /** The first column, read from the database itself. */
  List<String> texts(String query) {
    return ExternalServer.in(address(), each -> each.sql().list(query, row -> row.getString(1)));
  }

  /** Returns once some transaction is writing to the table, or there is no more to wait for. */
  void awaitWriteTo(String table, BooleanSupplier over) {
    String writers =
        "select count(*) from pg_locks where relation = ?::regclass and mode = 'RowExclusiveLock'";
    try (OneTransaction watch = address().begin()) {
      Waiting.until(
          "a write to " + table,
          () -> over.getAsBoolean() || watch.sql().number(writers, table) > 0);
    } catch (SQLException e) {
      throw new SqlFailure(e);
    }
  }

  void report(String during, String outcome) {
    List<Long> sorted = recoveries.stream().sorted().toList();
    System.out.printf(
        "FAULT RUN: %s killed %d times during %s: %s. Pages were back in %.1f s (median), %.1f s at"
            + " most. %d pages said that the database was away, the slowest in %.1f s.%n",
        victim,
        sorted.size(),
        during,
        outcome,
        sorted.get(sorted.size() / 2) / 1e3,
        sorted.get(sorted.size() - 1) / 1e3,
        awayPages.size(),
        awayPages.stream().max(Long::compare).orElse(0L) / 1e3);
  }

  @Override
  public void close() {
    app.close();
  }

  private boolean pageIsServed() {
    Instant start = Instant.now();
    Reply page = visitor.open("/sites");
    if (page.status() != 200) {
      awayPages.add(millisecondsSince(start));
      assertThat(page.text()).as(app.output()).contains("The database is away");
    }
    return page.status() == 200;
  }

  private DatabaseAddress address() {
    try {
      return Cluster.address(data, processes.port().orElseThrow());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static long millisecondsSince(Instant start) {
    return Duration.between(start, Instant.now()).toMillis();
  }
}
