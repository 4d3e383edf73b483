package org.fleetlife.exchange.cell;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.fleetlife.web.Coded;
import org.jspecify.annotations.Nullable;

/** What parts a number's whole from its fraction. The other sign may group thousands. */
public enum DecimalMark implements Coded {
  POINT('.', ',', "Point: 1,200.5"),
  COMMA(',', '.', "Comma: 1.200,5");

  private final char sign;
  private final String label;
  private final Pattern form;

  DecimalMark(char sign, char grouping, String label) {
    this.sign = sign;
    this.label = label;
    String thousands = "[1-9]\\d{0,2}([ '’" + grouping + "])\\d{3}(?:\\1\\d{3})*";
    String lakhs = "[1-9]\\d?(?:[" + grouping + "]\\d\\d)+[" + grouping + "]\\d{3}";
    String whole = sign == '.' ? thousands + "|" + lakhs : thousands;
    form = Pattern.compile("(?:" + whole + "|\\d*)(?:[" + sign + "]\\d*)?(?:e[-+]?\\d{1,3})?");
  }

  @Override
  public String label() {
    return label;
  }

  /** The value of digits with no sign, or null if they make no number under this mark. */
  @Nullable BigDecimal read(String digits) {
    if (!form.matcher(digits).matches()) {
      return null;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == sign) {
        plain.append('.');
      } else if (".,' ’".indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return new BigDecimal(plain.toString());
  }
}
