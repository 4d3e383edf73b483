package org.fleetlife.fleet;

import jakarta.persistence.Converter;
import org.fleetlife.web.CodedConverter;

/** How the fleet's enums are stored. */
final class EnumColumns {
  private EnumColumns() {}

  @Converter(autoApply = true)
  static class UsageUnits extends CodedConverter<UsageUnit> {
    UsageUnits() {
      super(UsageUnit.class);
    }
  }

  @Converter(autoApply = true)
  static class EventKinds extends CodedConverter<EventKind> {
    EventKinds() {
      super(EventKind.class);
    }
  }

  @Converter(autoApply = true)
  static class Restorations extends CodedConverter<Restoration> {
    Restorations() {
      super(Restoration.class);
    }
  }

  @Converter(autoApply = true)
  static class Discoveries extends CodedConverter<Discovery> {
    Discoveries() {
      super(Discovery.class);
    }
  }
}
