package org.fleetlife.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.jspecify.annotations.Nullable;

/** What a failure is at heart, under the wrappers that the framework puts around it. */
public final class Failures {
  /** What people are told when {@link #diskIsFull}. */
  public static final String DISK_FULL =
      "A disk of the server or of its database is full, so this could not be done. What was saved"
          + " before is safe. Ask an admin to make room, then send it again.";

  /** Java has no type for this failure, only the words of Unix or of Windows. */
  private static final Pattern NO_SPACE =
      Pattern.compile(
          "No space left on device|Dis[kc] quota exceeded|not enough space on the disk");

  private Failures() {}

  /** The body of an API error, after RFC 9457. */
  public record ProblemDetails(String title, int status, String detail, List<Detail> errors) {
    static final String MEDIA_TYPE = "application/problem+json";

    static ProblemDetails of(int status, String detail, List<Problem> problems) {
      return new ProblemDetails(
          Failures.title(status),
          status,
          detail,
          problems.stream()
              .map(each -> new Detail(each.field(), each.message(), each.line()))
              .toList());
    }
  }

  /** One fault of the input. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Detail(String field, String message, @Nullable Integer line) {}

  /** The refusal behind a failure. Losing a race for a name or to a deletion is one too. */
  public static Optional<Refusal> refusalIn(Throwable failure) {
    return causes(failure)
        .flatMap(
            cause ->
                cause instanceof Refusal refusal
                    ? Stream.of(refusal)
                    : hasState(cause, "23505", "23503", "40P01")
                        ? Stream.of(
                            new Refusal(
                                "Someone changed the same records at the same moment, so nothing"
                                    + " was saved. Try again."))
                        : Stream.empty())
        .findFirst();
  }

  /** Whether the database cannot be reached, is starting or is stopping. */
  public static boolean databaseIsAway(Throwable failure) {
    return causes(failure)
        .anyMatch(
            cause ->
                hasState(cause, "08", "57P", "53300")
                    || (cause instanceof SQLException sql && sql.getSQLState() == null));
  }

  /**
   * Whether a write found no room. A PostgreSQL that cannot write its log stops without telling its
   * clients why, so the embedded one's disk is looked at when it is away.
   */
  public static boolean diskIsFull(Throwable failure) {
    return causes(failure)
            .anyMatch(
                cause ->
                    hasState(cause, "53100")
                        || (cause instanceof IOException
                            && NO_SPACE.matcher(String.valueOf(cause.getMessage())).find()))
        || (databaseIsAway(failure)
            && Room.databaseFolder().flatMap(Room::at).filter(Room::isFull).isPresent());
  }

  static String title(int status) {
    return switch (status) {
      case 401 -> "Sign in first";
      case 403 -> "Your roles do not allow this";
      case 404 -> "Not found";
      case 409 -> "Changed by someone else";
      case 413 -> "Too large";
      case 422 -> "This cannot be used";
      case 429 -> "Too many attempts";
      case 500 -> "Something went wrong";
      case 503 -> "Not available just now";
      case 507 -> "The disk is full";
      default -> "The request was not understood";
    };
  }

  /** The transaction manager reports why a commit failed as a suppressed exception. */
  private static Stream<Throwable> causes(Throwable failure) {
    return chain(failure)
        .flatMap(
            cause ->
                Stream.concat(
                    Stream.of(cause),
                    Arrays.stream(cause.getSuppressed()).flatMap(Failures::chain)));
  }

  private static Stream<Throwable> chain(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(20);
  }

  private static boolean hasState(Throwable cause, String... prefixes) {
    return cause instanceof SQLException sql
        && Arrays.stream(prefixes).anyMatch(String.valueOf(sql.getSQLState())::startsWith);
  }
}
