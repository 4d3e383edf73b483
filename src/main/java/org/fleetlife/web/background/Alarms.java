package org.fleetlife.web.background;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.web.Link;

/** What an admin must see, whichever page is open. */
public interface Alarms {
  /** Whole sentences; none while all is well. */
  List<String> forAdmins();

  /** Where to look into them. */
  @API(status = INTERNAL)
  default Link page() {
    return Link.to("Backups and disks", "/upkeep");
  }
}
