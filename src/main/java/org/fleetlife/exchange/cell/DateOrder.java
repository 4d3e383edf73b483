package org.fleetlife.exchange.cell;

import org.fleetlife.web.Coded;

/** The order of the parts of a date that is written in numbers. */
public enum DateOrder implements Coded {
  DMY("Day first: 31/12/2024"),
  MDY("Month first: 12/31/2024"),
  YMD("Year first: 24/12/31");

  private final String label;

  DateOrder(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }
}
