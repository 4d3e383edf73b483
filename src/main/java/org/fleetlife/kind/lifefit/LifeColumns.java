package org.fleetlife.kind.lifefit;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.exchange.table.Column;

/** The columns that tables of ages share. The table reader knows their usual names already. */
public final class LifeColumns {
  public static final Column SERIAL = Column.text("serial", "system", "id").optional();
  public static final Column SITE = Column.text("site").optional();
  public static final Column TIME = Column.number("time").with(Column.Trait.USAGE);

  public static final Column ENTRY =
      Column.number("entry", "start age", "початкове напрацювання", "начальная наработка")
          .with(Column.Trait.USAGE)
          .optional();
  public static final Column STATUS =
      Column.choice(
          "status",
          new TreeMap<>(
              Map.of(
                  "failed", List.of("broken"),
                  "suspended", List.of("sound", "end", "без відмови", "без отказа"))));

  private LifeColumns() {}

  static List<Column> all() {
    return List.of(
        SERIAL,
        ENTRY,
        TIME,
        STATUS,
        Column.number("count").optional(),
        Column.number("lastGood", "last inspected", "остання перевірка", "последняя проверка")
            .with(Column.Trait.USAGE)
            .optional(),
        SITE,
        Column.text("mode", "failure mode", "cause", "failure cause", "вид відмови", "вид отказа")
            .optional(),
        Column.text(
                "group",
                "batch",
                "lot",
                "supplier",
                "vendor",
                "група",
                "группа",
                "партія",
                "партия")
            .optional());
  }
}
