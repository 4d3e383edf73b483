package org.fleetlife.fleet;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.fleetlife.web.Page;

/** A bean that adds its own records of a unit to the unit's page, below the history. */
public interface UnitPanel {
  /** Adds nothing where it has nothing to show or offer. */
  void addTo(Page page, Unit unit);

  /** Adds to a check's form and page what bears on an inspection's verdict. */
  @API(status = INTERNAL)
  default void addToCheck(Page page, Unit unit) {}

  /** Whether it stands above the history instead. */
  default boolean comesFirst() {
    return false;
  }
}
