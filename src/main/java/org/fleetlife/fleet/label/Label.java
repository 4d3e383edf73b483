package org.fleetlife.fleet.label;

import org.fleetlife.fleet.Unit;
import org.fleetlife.web.Variables;

/**
 * What is stuck on a unit.
 *
 * @param address what the code holds. It has the unit's id, which outlasts a change of serial
 * @param svg the QR code
 */
public record Label(long unitId, String serial, String type, String address, String svg) {
  static Label of(Unit unit) {
    String address = Variables.ownUrl() + ScanPage.path(unit);
    return new Label(unit.id, unit.serial, unit.type.name, address, QrCode.svg(address));
  }
}
