package org.fleetlife.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a study tells its reader, in reading order. It is saved with the study, and every format is
 * drawn from it. The warnings, which follow the answer, are those of the study's result.
 *
 * @param answer the answer in a sentence or two, with units
 * @param tone GOOD for an answer to act on, CAUTION for "does not pay" and its like, else INFO
 * @param method short paragraphs on how the answer was reached
 */
public record Report(
    String answer,
    Tone tone,
    List<Figure> figures,
    List<Picture> pictures,
    List<Table> tables,
    List<String> method) {

  public Report withPicture(Picture picture) {
    return new Report(
        answer,
        tone,
        figures,
        Stream.concat(pictures.stream(), Stream.of(picture)).toList(),
        tables,
        method);
  }
}
