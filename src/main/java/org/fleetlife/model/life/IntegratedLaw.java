package org.fleetlife.model.life;

/** A law that also gives the time lived under it, as every model of renewal needs. */
public interface IntegratedLaw extends LifeLaw {
  /** Infinite where a share of the units never fails. */
  double mean();

  /** The integral of S from 0 to the age: the mean time in use of a part replaced at that age. */
  double integratedSurvival(double age);
}
