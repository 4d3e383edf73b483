package org.fleetlife.kind.lifefit;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;

/**
 * Has Java keep more of its heap free, within the heap's limit. By default it gives memory back
 * between a large study's steps, and then collects again and again for want of room. An admin's own
 * choice of these options stands.
 */
final class HeapRoom {

  private static final String LEAST_FREE = "MinHeapFreeRatio";
  private static final String MOST_FREE = "MaxHeapFreeRatio";

  private HeapRoom() {}

  static void widen() {
    HotSpotDiagnosticMXBean java =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (java != null
        && Stream.of(LEAST_FREE, MOST_FREE)
            .allMatch(name -> java.getVMOption(name).getOrigin() == VMOption.Origin.DEFAULT)) {
      java.setVMOption(MOST_FREE, "95");
      java.setVMOption(LEAST_FREE, "70");
    }
  }
}
