package org.fleetlife.fleet;

import org.fleetlife.web.Coded;

/** How a failure was found. */
public enum Discovery implements Coded {
  IN_USE,
  AT_CHECK,
  AT_SWITCH_ON;

  @Override
  public String label() {
    return switch (this) {
      case IN_USE -> "In use";
      case AT_CHECK -> "At a check";
      case AT_SWITCH_ON -> "At switch-on";
    };
  }
}
