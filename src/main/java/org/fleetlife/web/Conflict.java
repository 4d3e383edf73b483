package org.fleetlife.web;

import org.fleetlife.model.Refusal;

/** A change to a record that someone else has changed since it was read. The API gives 409. */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1;

  private final int version;

  public Conflict(String message, int version) {
    super(message);
    this.version = version;
  }

  /** The record's version now. */
  public int version() {
    return version;
  }
}
