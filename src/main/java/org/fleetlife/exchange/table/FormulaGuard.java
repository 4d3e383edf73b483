package org.fleetlife.exchange.table;

/**
 * Keeps text in a CSV file from running as a spreadsheet formula, by a leading apostrophe. Text
 * that already looks guarded gets one more, so that {@link #remove} undoes {@link #add} exactly.
 */
public final class FormulaGuard {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  public static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  public static String remove(String text) {
    return text.startsWith("'") && needsGuard(text) ? text.substring(1) : text;
  }

  private static boolean needsGuard(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
  }
}
