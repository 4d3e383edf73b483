package org.fleetlife.fleet.history;

/**
 * How many events one piece of work may read. The figures are for a heap of 512 MB, and grow with
 * it.
 *
 * @param read by work that keeps only sums, or one row for each unit
 * @param asRows by a study that keeps a row for each event
 */
public record EventLimits(long read, long asRows) {
  private static final long READ = 6_000_000;
  private static final long AS_ROWS = 1_500_000;

  public static EventLimits ofThisHeap() {
    // In steps of 64 MB, as some collectors report a little less than the heap that was asked for.
    long eighths = Math.max(1, Math.round(Runtime.getRuntime().maxMemory() / (double) (64 << 20)));
    return new EventLimits(READ * eighths / 8, AS_ROWS * eighths / 8);
  }
}
