package org.fleetlife.exchange.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/** The refusal of a file whose every problem lies in one row, so that the others may be sound. */
@API(status = INTERNAL)
public final class RowFaults extends Refusal {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> byRow;

  RowFaults(List<Problem> listed, List<Problem> byRow) {
    super(listed);
    this.byRow = List.copyOf(byRow);
  }

  /** All the problems, each with the number that its row has as {@link Row#line}. */
  public List<Problem> byRow() {
    return byRow;
  }
}
