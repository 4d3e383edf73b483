package org.fleetlife.exchange.load;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.Comparator;
import java.util.List;

/** Every table that can be imported and exported. */
@ApplicationScoped
public class RecordTables {
  private final List<RecordTable> tables;

  RecordTables(@All List<RecordTable> tables) {
    this.tables =
        tables.stream().sorted(Comparator.comparingInt(table -> table.info().order())).toList();
  }

  public List<RecordTable> all() {
    return tables;
  }

  /** The table with this id, or a 404. */
  public RecordTable get(String id) {
    List<String> ids = tables.stream().map(table -> table.info().id()).toList();
    if (!ids.contains(id)) {
      throw new NotFoundException(
          "There is no such table. The tables are " + String.join(", ", ids) + ".");
    }
    return tables.get(ids.indexOf(id));
  }
}
