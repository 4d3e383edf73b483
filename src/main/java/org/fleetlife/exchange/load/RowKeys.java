package org.fleetlife.exchange.load;

import java.text.Normalizer;
import java.time.LocalDate;
import org.fleetlife.exchange.file.RawRow;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one owner, each as a 64-bit hash: how many like it are stored and not yet matched,
 * and whether the file has had it. Arrays, not a map of objects, since millions are held at once.
 */
public final class RowKeys {
  private static final int SEEN = 1;
  private static final int ONE_STORED = 2;
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long[] keys = new long[4];
  private int[] states = new int[4];
  private int size;

  /** Never 0. Stored in import_key, so it must not change. White space in text does not count. */
  public static long hash(@Nullable Object[] values) {
    long hash = 0;
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value instanceof Number number) {
        hash = mix(mix(hash + i + 1) + Double.doubleToLongBits(number.doubleValue() + 0.0));
      } else if (value instanceof LocalDate date) {
        hash = mix(mix(hash + i + 1) + date.toEpochDay());
      } else if (value != null) {
        hash = mix(hash + i + 1);
        String text = Normalizer.normalize(value.toString(), Normalizer.Form.NFC);
        for (int at = 0; at < text.length(); at++) {
          hash = RawRow.isSpace(text.charAt(at)) ? hash : mix(hash + text.charAt(at));
        }
      }
    }
    return hash == 0 ? 1 : hash;
  }

  void addStored(long key) {
    int slot = slot(key);
    states[slot] += ONE_STORED;
  }

  boolean hasStored(long key) {
    return states[find(key)] >= ONE_STORED;
  }

  /** Uses up one stored row with this key, if any is left. */
  boolean takeStored(long key) {
    int slot = find(key);
    boolean left = states[slot] >= ONE_STORED;
    states[slot] -= left ? ONE_STORED : 0;
    return left;
  }

  /** Notes that the file has this key, and says whether it had it before. */
  public boolean repeats(long key) {
    int slot = slot(key);
    boolean seen = (states[slot] & SEEN) != 0;
    states[slot] |= SEEN;
    return seen;
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value + GOLDEN;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private int slot(long key) {
    int slot = find(key);
    if (keys[slot] == 0) {
      if (++size * 8L > keys.length * 7L) {
        grow();
        slot = find(key);
      }
      keys[slot] = key;
    }
    return slot;
  }

  private int find(long key) {
    int slot = (int) key & (keys.length - 1);
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldStates = states;
    keys = new long[2 * oldKeys.length];
    states = new int[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != 0) {
        int slot = find(oldKeys[i]);
        keys[slot] = oldKeys[i];
        states[slot] = oldStates[i];
      }
    }
  }
}
