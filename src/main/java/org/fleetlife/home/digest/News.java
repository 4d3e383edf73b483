package org.fleetlife.home.digest;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fleetlife.web.Secrets;
import org.jspecify.annotations.Nullable;

/** What stands in the depot at one moment, and may be worth a mail. */
record News(List<Item> work, List<Item> reviews, List<Item> plans, List<Item> findings) {
  /**
   * One thing to tell.
   *
   * @param key the same for as long as it is the same news
   * @param toldAs its key, and those of other news after which it is nothing new
   * @param owner the site of due work, or the author of a study
   * @param path its page
   */
  record Item(long key, List<Long> toldAs, @Nullable String owner, String words, String path) {
    static Item of(String key, @Nullable String owner, String words, String path, String... alike) {
      List<Long> keys =
          Stream.concat(Stream.of(key), Stream.of(alike))
              .map(text -> HexFormat.fromHexDigitsToLong(Secrets.sha256(text), 0, 16))
              .toList();
      return new Item(keys.get(0), keys, owner, words, path);
    }

    boolean isAmong(Set<Long> told) {
      return toldAs.stream().anyMatch(told::contains);
    }
  }
}
