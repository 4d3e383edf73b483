package org.fleetlife.home.digest;

import java.util.HexFormat;
import java.util.List;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/** What stands in the depot at one moment, and may be worth a mail. */
record News(List<Item> work, List<Item> reviews, List<Item> plans) {
  /**
   * One thing to tell.
   *
   * @param key the same for as long as it is the same news
   * @param owner the site of due work, or the author of a study
   * @param path its page
   */
  record Item(long key, @Nullable String owner, String words, String path) {
    static Item of(String key, @Nullable String owner, String words, String path) {
      return new Item(
          HexFormat.fromHexDigitsToLong(Secrets.sha256(key), 0, 16), owner, words, path);
    }
  }
}
