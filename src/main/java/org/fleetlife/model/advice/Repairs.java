package org.fleetlife.model.advice;

/**
 * What a repair does to the age.
 *
 * @param ageKept q: a repair sets the age to q times the usage since the last planned renewal
 * @param renewingShare where the log marks some failures as renewing and others not, the share that
 *     do; else 1 for q = 0, and 0 for any other
 */
public record Repairs(double ageKept, double renewingShare) {
  private static final double MIXED_FROM = 0.1;

  public static Repairs keeping(double ageKept) {
    return new Repairs(ageKept, ageKept == 0 ? 1 : 0);
  }

  /** As a log has them that marks this share of failures as renewing; NaN counts as none. */
  public static Repairs logged(double share) {
    return share >= MIXED_FROM && share <= 1 - MIXED_FROM
        ? new Repairs(1 - share, share)
        : keeping(share > 0.5 ? 0 : 1);
  }

  public boolean mixed() {
    return renewingShare > 0 && renewingShare < 1;
  }

  /** The planned work that suits them. */
  public Policy.Action action() {
    return renewingShare > 0 ? Policy.Action.RENEW_AT_AGE : Policy.Action.OVERHAUL_EVERY;
  }
}
