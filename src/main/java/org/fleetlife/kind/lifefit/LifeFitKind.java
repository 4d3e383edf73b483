package org.fleetlife.kind.lifefit;

/** Fits a life distribution to failures and suspensions. */
public final class LifeFitKind {
  public static final String ID = "life-fit";

  private LifeFitKind() {}
}
