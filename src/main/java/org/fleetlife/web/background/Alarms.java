package org.fleetlife.web.background;

import java.util.List;

/** What an admin must see, whichever page is open. */
public interface Alarms {
  /** Whole sentences; none while all is well. */
  List<String> forAdmins();
}
