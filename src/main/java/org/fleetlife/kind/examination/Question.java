package org.fleetlife.kind.examination;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.web.Field;

/** What only the depot knows. */
@API(status = INTERNAL)
public enum Question {
  POSITIONS("positions", "How many of these does one unit have?"),
  ON_CONDITION(
      "onCondition", "Are these renewed because they look worn, or because the unit is in anyway?"),
  EVEN_LOGGING("evenLogging", "Were failures written down as fully in the first years as now?");

  private final String field;
  private final String text;

  Question(String field, String text) {
    this.field = field;
    this.text = text;
  }

  /** The input that answers it. */
  public String field() {
    return field;
  }

  public String text() {
    return text;
  }

  /** The field that asks it, in any form. */
  public Field asked() {
    return switch (this) {
      case POSITIONS ->
          Field.number(field, text)
              .optional()
              .hint("Such as 6 for a truck's tyres, if they are all logged under one name.");
      case ON_CONDITION ->
          Field.yesOrNo(field, text)
              .hint(
                  "Yes for either reason. No if they are renewed on a schedule, however loosely it"
                      + " is kept.");
      case EVEN_LOGGING -> Field.yesOrNo(field, text).hint("Better logging looks just like wear.");
    };
  }
}
