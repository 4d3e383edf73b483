package org.fleetlife.study;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.fleet.RecordTopic;
import org.fleetlife.web.Field;

/** What the fleet's records can supply to one kind. A CDI bean in that kind's folder. */
public interface RecordSource<I> {
  /** The id of the kind that it serves. */
  String kind();

  /** The records that it mainly reads. */
  RecordTopic topic();

  /** All the records that it reads, the main ones first. A change to them makes the study stale. */
  default List<RecordTopic> topics() {
    return List.of(topic());
  }

  /** What may narrow or widen the choice of records, besides the type. */
  default Set<RecordScope.Part> parts() {
    Set<RecordScope.Part> parts =
        EnumSet.of(RecordScope.Part.COMPONENT, RecordScope.Part.SITE, RecordScope.Part.UNTIL);
    if (topic() == RecordTopic.EVENTS) {
      parts.addAll(List.of(RecordScope.Part.SINCE, RecordScope.Part.FAILURE_MODE));
    }
    return parts;
  }

  /** Values for fields that the author leaves empty. */
  default List<Suggestion> suggest(RecordScope scope) {
    return List.of();
  }

  /** The input with its data rows, for a kind that has a {@link Dataset}. */
  default Drawn<I> draw(I input, RecordScope scope) {
    return new Drawn<>(input, List.of(), List.of());
  }

  /** Keeps with the records what a new study was told, as it is saved. A re-run keeps nothing. */
  default void keepFrom(StudyContent saved, RecordScope scope) {}

  /**
   * A value for a field.
   *
   * @param source where it comes from: "Mean of 41 recorded repairs"
   * @param warnings what a study that takes the value must say
   */
  record Suggestion(String field, Object value, String source, List<String> warnings) {
    public Suggestion(String field, Object value, String source) {
      this(field, value, source, List.of());
    }

    public Suggestion warning(List<String> sentences) {
      return new Suggestion(field, value, source, sentences);
    }

    /** Whether it gives this form field its value, itself or as part of an object. */
    boolean covers(Field other) {
      return other.name().equals(field) || other.name().startsWith(field + ".");
    }
  }

  /**
   * An input filled from the records.
   *
   * @param notes sentences on the data used and left out
   * @param warnings added to those of the result
   */
  record Drawn<I>(I input, List<String> notes, List<String> warnings) {
    public Drawn<I> warningFirst(String warning) {
      return new Drawn<>(
          input, notes, Stream.concat(Stream.of(warning), warnings.stream()).toList());
    }
  }
}
