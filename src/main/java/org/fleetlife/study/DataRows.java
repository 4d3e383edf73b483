package org.fleetlife.study;

import java.util.List;
import org.fleetlife.exchange.table.Rows;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.model.Require;
import org.jspecify.annotations.Nullable;

/** An input with its data rows, from the one place that they may come from. */
record DataRows<I>(I input, Provenance.Origin origin, List<String> notes, List<String> warnings) {

  static <I> DataRows<I> find(Setting<I> setting, I input, @Nullable Rows table) {
    Dataset<I> dataset = setting.kind().dataset().orElse(null);
    if (dataset == null) {
      return none(input);
    }
    I given = table == null ? input : dataset.withRows(input, table);
    if (dataset.hasRows(given)) {
      Require.that(
          !setting.ownScope(), dataset.field(), "Give either data rows or records, not both.");
      return new DataRows<>(
          given,
          Provenance.Origin.TABLE,
          List.of(),
          table == null ? dataset.doubts(given) : table.warnings());
    }
    Parent parent = setting.context().parent();
    // The records know more than a fit's rows do, such as each unit's batch.
    boolean rereads =
        setting.kind().info().topic() == KindInfo.Topic.MODELS && setting.scope() != null;
    I inherited = parent == null || rereads ? input : setting.kind().inheritRows(input, parent);
    if (dataset.hasRows(inherited)) {
      return new DataRows<>(
          inherited, Provenance.Origin.PARENT, List.of(setting.inheritedFrom() + "."), List.of());
    }
    RecordSource<I> source = setting.source();
    RecordScope scope = setting.scope();
    if (source == null || scope == null) {
      return none(input);
    }
    RecordSource.Drawn<I> drawn = source.draw(input, scope);
    // Where a kind needs rows and there are none, the kind itself says so.
    return new DataRows<>(
        drawn.input(),
        dataset.hasRows(drawn.input()) ? Provenance.Origin.RECORDS : Provenance.Origin.NONE,
        drawn.notes(),
        drawn.warnings());
  }

  private static <I> DataRows<I> none(I input) {
    return new DataRows<>(input, Provenance.Origin.NONE, List.of(), List.of());
  }
}
