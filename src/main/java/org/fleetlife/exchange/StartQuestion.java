package org.fleetlife.exchange;

import java.time.LocalDate;
import java.util.List;
import org.fleetlife.exchange.load.ImportResult;
import org.fleetlife.exchange.load.event.LogStarts;
import org.fleetlife.model.Require;
import org.fleetlife.web.Checks;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;
import org.fleetlife.web.Params;

/** Asks, before a file of events is imported, from which day its log is complete. */
final class StartQuestion {
  private static final String ANSWER = "start";
  private static final String DATE = "startDate";
  private static final String FROM_DATE = "date";
  private static final String UNKNOWN = "unknown";

  private StartQuestion() {}

  static FieldGroup fields(ImportResult.OpenStart open) {
    return FieldGroup.of(
        "Where does the log start?",
        Field.choice(
                Field.Type.RADIO,
                ANSWER,
                "All failures were written down",
                List.of(
                    new Field.Option(
                        FROM_DATE, "From a certain day. Earlier ones are not in the log."),
                    new Field.Option(
                        LogStarts.FROM_NEW, "From new. The units did not fail before."),
                    new Field.Option(UNKNOWN, "I do not know. Let each study ask.")))
            .hint(
                open.grounds()
                    + " Years that are not in the log must not count as free of failures."),
        Field.date(DATE, "Complete from")
            .initial(open.firstEvent().toString())
            .when(ANSWER, FROM_DATE));
  }

  /**
   * The import's parameter for the answer that was sent; empty where there is nothing to record.
   */
  static String answer(Params sent) {
    Require.that(sent.has(ANSWER), ANSWER, "Choose one of the answers.");
    if (!sent.text(ANSWER).equals(FROM_DATE)) {
      return sent.text(ANSWER).equals(LogStarts.FROM_NEW) ? LogStarts.FROM_NEW : "";
    }
    LocalDate date = Require.given(DATE, sent.date(DATE));
    new Checks().past(DATE, date).done();
    return date.toString();
  }
}
