package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fleetlife.audit.Action;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.exchange.Spool;
import org.fleetlife.model.Require;
import org.fleetlife.report.Dates;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Kinds;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyList;
import org.fleetlife.study.StudyViews;
import org.fleetlife.study.page.Objections;
import org.fleetlife.study.verify.Evidence;
import org.fleetlife.study.verify.Verifier;
import org.fleetlife.web.Download;
import org.fleetlife.web.HeavyWork;
import org.fleetlife.web.Json;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;
import org.fleetlife.web.Params;
import org.fleetlife.web.Texts;
import org.fleetlife.web.Viewer;

/** Makes the files of studies, and enters each in the trail with its SHA-256. */
@ApplicationScoped
class Exports {
  private static final int MOST_STUDIES = 200;
  private static final int MANY_STUDIES = 10;
  private static final String GUIDE =
      """
      Studies exported from Fleetlife. Each folder holds one study as PDF, xlsx, CSV and JSON, and
      its frozen rows as data.csv. The studies that it draws on have folders of their own.

      To check the files alone:    sha256sum -c SHA256SUMS
      To compute every study again, with no server or database:
                                   java -jar quarkus-run.jar verify THIS.zip

      """;

  private final Kinds kinds;
  private final Studies studies;
  private final StudyList list;
  private final StudyViews views;
  private final Objections objections;
  private final Verifier verifier;
  private final AuditTrail trail;
  private final HeavyWork work;
  private final Viewer viewer;

  Exports(
      Kinds kinds,
      Studies studies,
      StudyList list,
      StudyViews views,
      Objections objections,
      Verifier verifier,
      AuditTrail trail,
      HeavyWork work,
      Viewer viewer) {
    this.kinds = kinds;
    this.studies = studies;
    this.list = list;
    this.views = views;
    this.objections = objections;
    this.verifier = verifier;
    this.trail = trail;
    this.work = work;
    this.viewer = viewer;
  }

  Response one(long id, ExportFormat format) {
    List<Study> chain = studies.chain(id);
    String title = chain.get(chain.size() - 1).content().title();
    Spool file =
        spool(
            chain,
            out -> {
              if (format == ExportFormat.ZIP) {
                writeZip(chain, out);
              } else {
                write(dossier(id, stamp()), format, out);
              }
            });
    trail.record(
        Action.of("study", id, "exported", title)
            .changing(
                null, Json.object().put("format", format.code()).put("sha256", file.sha256())));
    String name =
        Download.safeName("study-" + id + "-" + Texts.shorten(title, 60)).replaceAll("[-.]+$", "");
    return file.download(name + "." + format.code(), format.mediaType());
  }

  /** The studies that a search of the list finds, with all that they draw on. */
  Response found(Params query) {
    Paged<StudyList.StudySummary> found =
        list.find(StudyList.where(query), new Paging(1, MOST_STUDIES));
    Require.that(!found.items().isEmpty(), "", "No study matches the search.");
    Require.that(
        !found.hasNext(),
        "",
        "More than " + MOST_STUDIES + " studies match. Narrow the search, by dates for one.");
    Map<Long, Study> all = new TreeMap<>();
    found
        .items()
        .forEach(each -> studies.chain(each.id()).forEach(study -> all.put(study.id(), study)));
    Spool file = spool(all.values(), out -> writeZip(all.values(), out));
    trail.record(
        Action.of("study", null, "exported", all.size() == 1 ? "1 study" : all.size() + " studies")
            .changing(
                null,
                Json.object()
                    .put("format", "zip")
                    .put("sha256", file.sha256())
                    .putPOJO("studies", all.keySet())));
    return file.download("studies-" + Dates.today() + ".zip", ExportFormat.ZIP.mediaType());
  }

  private Spool spool(Collection<Study> read, Spool.Content content) {
    return work.run(read.size() > MANY_STUDIES || studies.areLarge(read), () -> Spool.of(content));
  }

  private void writeZip(Collection<Study> all, OutputStream out) throws IOException {
    Dossier.Stamp stamp = stamp();
    String guide =
        GUIDE
            + "Head of the audit trail: entry %d, %s\n"
                .formatted(stamp.head().id(), stamp.head().hash());
    try (Archive zip = new Archive(out)) {
      zip.add("README.txt", file -> file.write(guide.getBytes(UTF_8)));
      for (Study study : all) {
        Dossier dossier = dossier(study.id(), stamp);
        for (ExportFormat format : EnumSet.complementOf(EnumSet.of(ExportFormat.ZIP))) {
          zip.add(
              Archive.path(study.id(), "study." + format.code()),
              file -> write(dossier, format, file));
        }
        zip.add(Archive.path(study.id(), "data.csv"), file -> file.write(studies.data(study.id())));
      }
    }
  }

  private void write(Dossier dossier, ExportFormat format, OutputStream out) throws IOException {
    switch (format) {
      case PDF -> StudyPdf.write(dossier, out);
      case XLSX ->
          Sheets.writeXlsx(
              dossier,
              kinds.get(dossier.kind().id()).dataset().map(Dataset::columns).orElse(List.of()),
              out);
      case CSV -> Sheets.writeCsv(dossier, out);
      case JSON -> StudyJson.write(dossier, views.of(dossier.study().id()), out);
      case ZIP -> throw new IllegalArgumentException("A zip holds no zip");
    }
  }

  private Dossier dossier(long id, Dossier.Stamp stamp) {
    Evidence evidence = verifier.evidence(id);
    Study study = evidence.study();
    return Dossier.of(
        evidence, kinds.get(study.content().kind()).info(), objections.to(study), stamp);
  }

  private Dossier.Stamp stamp() {
    return new Dossier.Stamp(
        viewer.name(), Instant.now().truncatedTo(ChronoUnit.MILLIS), trail.head());
  }
}
