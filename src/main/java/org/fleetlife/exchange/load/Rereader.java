package org.fleetlife.exchange.load;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.fleetlife.exchange.table.Row;

/**
 * An observer of an import's rows that is told when the file is read again, without its bad rows.
 */
@API(status = INTERNAL)
public interface Rereader extends Consumer<Row> {
  /** The rows seen so far no longer count. */
  void startAgain();
}
