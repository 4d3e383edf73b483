package org.fleetlife.report;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a study tells its reader, in reading order. It is saved with the study, and every format is
 * drawn from it. The warnings, which follow the answer, are those of the study's result.
 *
 * @param answer the answer in a sentence or two, with units
 * @param tone GOOD for an answer to act on, CAUTION for "does not pay" and its like, else INFO
 * @param method short paragraphs on how the answer was reached
 * @param reasons why the answer is what it is, in a depot's words; they follow the answer
 * @param doubted whether the model behind the answer may not suit the data
 */
public record Report(
    String answer,
    Tone tone,
    List<Figure> figures,
    List<Picture> pictures,
    List<Table> tables,
    List<String> method,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> reasons,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) Boolean doubted) {

  /** Most saved reports hold neither reasons nor doubt. */
  public Report {
    reasons = requireNonNullElse(reasons, List.of());
    doubted = requireNonNullElse(doubted, false);
  }

  public Report(
      String answer,
      Tone tone,
      List<Figure> figures,
      List<Picture> pictures,
      List<Table> tables,
      List<String> method) {
    this(answer, tone, figures, pictures, tables, method, List.of(), false);
  }

  public Report withPicture(Picture picture) {
    return new Report(
        answer,
        tone,
        figures,
        Stream.concat(pictures.stream(), Stream.of(picture)).toList(),
        tables,
        method,
        reasons,
        doubted);
  }

  public Report because(List<String> sentences) {
    return new Report(answer, tone, figures, pictures, tables, method, sentences, doubted);
  }

  /** To be shown beside a warning against it, and so not in green. */
  @API(status = INTERNAL)
  public Report guarded() {
    return tone == Tone.GOOD
        ? new Report(answer, Tone.INFO, figures, pictures, tables, method, reasons, doubted)
        : this;
  }

  /** Marked as doubted, under an answer that says so. */
  public Report inDoubt(String cautiousAnswer) {
    return new Report(
        cautiousAnswer, Tone.CAUTION, figures, pictures, tables, method, reasons, true);
  }
}
