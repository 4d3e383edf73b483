package org.fleetlife.study.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fleetlife.report.Report;
import org.fleetlife.study.JsonLeaves;
import org.fleetlife.web.Json;

/** Holds the numbers in a study's answer against its content, as the words may be improved. */
final class AnswerNumbers {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:,\\d{3})*(?:\\.\\d+)?");

  private AnswerNumbers() {}

  /** Whether each is in the report made today, or is a rounded value or share of the result. */
  static boolean areBorneOut(String answer, Report report, JsonNode result) {
    Set<String> reported = numbers(Json.write(report)).collect(Collectors.toSet());
    Collection<JsonNode> values = JsonLeaves.of(result).values();
    return numbers(answer)
        .allMatch(
            number ->
                reported.contains(number)
                    || values.stream()
                        .filter(JsonNode::isNumber)
                        .anyMatch(value -> rounds(Math.abs(value.doubleValue()), number)));
  }

  private static boolean rounds(double value, String number) {
    BigDecimal shown = new BigDecimal(number.replace(",", ""));
    double half = Math.max(shown.ulp().doubleValue() / 2, shown.doubleValue() * 0.005);
    return Math.abs(value - shown.doubleValue()) <= half
        || Math.abs(100 * value - shown.doubleValue()) <= half;
  }

  private static Stream<String> numbers(String text) {
    return NUMBER.matcher(text).results().map(match -> match.group());
  }
}
