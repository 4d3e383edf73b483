package org.fleetlife.kind.lifefit;

import org.fleetlife.testing.Chromium;
import org.fleetlife.testing.PackagedApp;
import org.junit.jupiter.api.Test;

/** The trend, the life fit and the forecast, as a person uses them. */
class FailureStudiesIT {
  private static Chromium engineer() {
    Chromium.require();
    return Chromium.as(PackagedApp.shared().admin().newUser("engineer"));
  }

  @Test
  void theDemoGoesFromItsTrendToAStockOfSpares() {
    try (Chromium tab = engineer()) {
      tab.open("/studies/new/trend?type=Demo+generator").sees("getting worse");
      tab.click("Save the study")
          .sees("The study is saved")
          .sees("Fuel system")
          .screenshot("trend");
      tab.open("/studies/new/life-fit?type=Demo+generator").sees("wears out");
      tab.click("Save the study").sees("The study is saved").screenshot("repair-fit");
      tab.click("what should we stock?").sees("Spares by component").screenshot("forecast-form");
      tab.click("Save the study").sees("The study is saved").screenshot("forecast");
    }
  }

  @Test
  void aFitFromATableTakesATableOfUnits() {
    try (Chromium tab = engineer()) {
      tab.open("/studies/new/life-fit?example=0")
          .click("Save the study")
          .sees("The study is saved");
      tab.click("what should we stock?").fill("table", "serial,age,usage\nA,3000,900\nB,500,900");
      tab.click("Show the result")
          .sees("among 2 units")
          .click("Save the study")
          .sees("2 frozen rows");
    }
  }

  @Test
  void dataWithNoFailuresLeadToABound() {
    try (Chromium tab = engineer()) {
      tab.open("/studies/new/life-fit?start=table").fill("table", "time,status,count\n100,S,9");
      tab.click("Show the result").sees("There are no failures").screenshot("no-estimate");
      tab.fill("fixedShape", "2").click("Show the result").sees("at least 64.17 h");
      tab.click("Save the study").sees("The study is saved").screenshot("weibayes");
    }
  }
}
