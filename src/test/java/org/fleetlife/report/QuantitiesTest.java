package org.fleetlife.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @Test
  void aNumberIsKeptWithItsUnitAndNoCharacterChanges() {
    String text = "Renew at 11,000 km or 3 years, for 2,600 a year; over 95% sure of 6.19×10²¹ h.";
    String html = Quantities.inPage("<p>" + text + "</p>");
    assertThat(Jsoup.parse(html).select("no-break").eachText())
        .containsExactly("11,000 km", "3 years", "2,600 a year", "over 95%", "6.19×10²¹ h");
    assertThat(Jsoup.parse(html).wholeText()).isEqualTo(text);
  }

  @Test
  void aRateIsKeptWhole() {
    assertThat(Quantities.inPage("costs 0.04 per mile"))
        .isEqualTo("costs <no-break>0.04 per mile</no-break>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<input value=\"Service at 500 h\">",
        "<textarea>\n500 h &lt;/textarea&gt; 600 h</textarea>",
        "<select><option value=\"90\">90 days</option></select>",
        "<title>Overhaul at 500 h</title>",
        "<svg><title>1 h</title><text>500 h</text></svg>",
        "<p>Unit T500 h, 12 hoses, &lt;b&gt;</p>",
        "<p>123456789012345678901234567890 km</p>",
        "<p",
        "<svg>5 h"
      })
  void fieldsPicturesAndOtherWordsStayAsTheyAre(String html) {
    assertThat(Quantities.inPage(html)).isEqualTo(html);
  }

  @Test
  void aLabelBreaksBeforeAQuantity() {
    assertThat(Quantities.lastBreak("Renew at 11,000 km", 16)).isEqualTo("Renew at".length());
  }
}
