package org.fleetlife.storage;

import jakarta.persistence.Converter;
import org.fleetlife.web.Coded;
import org.fleetlife.web.CodedConverter;

/** What an entry in a lot's history says. */
public enum InspectionOutcome implements Coded {
  /** Every unit still in the lot was sound. */
  SOUND,
  /** Some units had failed, and the rest were sound. */
  FAILED,
  /** Units left storage. This says nothing of their state. */
  TAKEN_OUT;

  @Converter(autoApply = true)
  static class Stored extends CodedConverter<InspectionOutcome> {
    Stored() {
      super(InspectionOutcome.class);
    }
  }
}
