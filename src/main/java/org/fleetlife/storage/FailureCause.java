package org.fleetlife.storage;

import jakarta.persistence.Converter;
import org.fleetlife.web.Coded;
import org.fleetlife.web.CodedConverter;

/** Why a stored unit failed. */
public enum FailureCause implements Coded {
  AGEING,
  CORROSION,
  /** Handling, pests, fire and the like, which say nothing of how long equipment keeps. */
  OTHER;

  @Converter(autoApply = true)
  static class Stored extends CodedConverter<FailureCause> {
    Stored() {
      super(FailureCause.class);
    }
  }
}
