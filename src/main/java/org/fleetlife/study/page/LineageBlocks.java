package org.fleetlife.study.page;

import io.quarkus.qute.TemplateInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Numbers;
import org.fleetlife.report.Table;
import org.fleetlife.study.Provenance;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.lineage.Lineage;
import org.fleetlife.study.lineage.Lineages;
import org.fleetlife.web.Params;

/** The parts of a study's page that tell what it rests on. */
final class LineageBlocks {
  private LineageBlocks() {}

  static TemplateInstance stale(Study study, Lineage lineage, String rerun) {

    return SheetBlocks.stale(
        study,
        lineage.changes().stream()
            .map(
                change ->
                    Cell.link(Dates.format(change.at()) + ": " + change.summary(), change.link()))
            .toList(),
        earlierChanges(lineage),
        lineage.reruns().isEmpty() ? null : lineage.reruns().get(0),
        rerun);
  }

  private static String earlierChanges(Lineage lineage) {
    if (lineage.changeCount() > Lineages.MOST_COUNTED) {
      return "There are more than " + Numbers.count(Lineages.MOST_COUNTED, "change") + " in all.";
    }
    long more = lineage.changeCount() - lineage.changes().size();
    return more > 0 ? "And " + Numbers.count(more, "earlier change") + "." : "";
  }

  static Table relatives(Lineage lineage, StudyList list) {
    List<List<Cell>> rows = new ArrayList<>();
    BiConsumer<String, Stream<StudyList.StudySummary>> add =
        (relation, studies) ->
            studies.forEach(
                each ->
                    rows.add(
                        Stream.concat(Stream.of(Cell.text(relation)), list.cells(each).stream())
                            .toList()));
    add.accept("Draws on", lineage.parents().stream());
    add.accept("Is drawn on by", lineage.children().stream());
    add.accept("Is a re-run of", Stream.ofNullable(lineage.replaces()));
    add.accept("Was run again as", lineage.reruns().stream());
    return Table.of(
        "", Stream.concat(Stream.of("This study"), StudyList.HEADINGS.stream()).toList(), rows);
  }

  /** The top of the frozen rows. A unit's serial leads to its records. */
  static Table firstRows(Table rows, Provenance provenance, Lineage lineage) {
    String records = lineage.records();
    boolean linked =
        records != null
            && provenance.rowsFrom() == Provenance.Origin.RECORDS
            && rows.headings().get(0).equals("serial");
    List<List<Cell>> cells = new ArrayList<>();
    for (List<Cell> row : rows.rows()) {
      List<Cell> copy = new ArrayList<>(row);
      if (records != null && linked && !row.get(0).text().isEmpty()) {
        String list = records.replaceFirst("\\?.*", "");
        Params filter =
            Params.NONE.with(list.equals("/storage") ? "q" : "serial", row.get(0).text());
        copy.set(0, row.get(0).linkedTo(filter.appendedTo(list)));
      }
      cells.add(copy);
    }
    return new Table(
        "The frozen rows",
        rows.headings(),
        cells,
        "The first "
            + cells.size()
            + " of "
            + Numbers.count(provenance.rowCount(), "frozen row")
            + ", under the column names of the download.");
  }
}
