package org.fleetlife.fleet;

import org.fleetlife.web.Page;

/** A bean that adds what it knows of a type to the type's page. */
public interface TypePanel {
  /** Panels stand in rising order. */
  int order();

  void addTo(Page page, EquipmentType type);
}
