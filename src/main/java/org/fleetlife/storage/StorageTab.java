package org.fleetlife.storage;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fleetlife.fleet.EquipmentType;
import org.fleetlife.fleet.RecordPages;
import org.fleetlife.fleet.Site;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Coded;
import org.fleetlife.web.Field;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;

/** The four lists of the storage records. */
enum StorageTab implements Coded {
  LOTS,
  INSPECTIONS,
  MEASUREMENTS,
  PARAMETERS;

  String path() {
    return this == LOTS ? "/storage" : "/storage/" + code();
  }

  /** The top of this list's page. */
  Page page(String intro) {
    return Page.titled("Storage")
        .intro(intro)
        .add(
            Blocks.tabs(
                "Storage records",
                Arrays.stream(values())
                    .map(tab -> new Link(tab.label(), tab.path(), tab == this))
                    .toList()));
  }

  /** The search fields that pick lots, followed by a list's own. */
  static Field[] filter(Field... own) {
    return Stream.of(
            Stream.of(
                Field.text("q", "Serial or batch"),
                Field.select("type", "Type", EquipmentType.options()).optional(),
                Field.select("site", "Site", Site.options()).optional()),
            Arrays.stream(own),
            Stream.of(RecordPages.VOIDED))
        .flatMap(fields -> fields)
        .toArray(Field[]::new);
  }
}
