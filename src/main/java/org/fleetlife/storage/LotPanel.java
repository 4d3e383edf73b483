package org.fleetlife.storage;

import org.fleetlife.web.Page;

/** A bean that adds what it knows of a lot to the lot's page, below its facts. */
public interface LotPanel {
  /** Adds nothing where it has nothing to show. */
  void addTo(Page page, Lot lot);
}
