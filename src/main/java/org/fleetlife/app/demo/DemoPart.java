package org.fleetlife.app.demo;

/** A bean that adds one body of synthetic records to the demo. */
interface DemoPart {
  /** Parts load in rising order; the fleet's is 0. */
  int order();

  /**
   * Stores the records, with no entry in the trail: the demo has one for the lot. Everything must
   * hang from a demo type by foreign keys that cascade, so that removing the type removes it.
   */
  void load(DemoFleet fleet);
}
