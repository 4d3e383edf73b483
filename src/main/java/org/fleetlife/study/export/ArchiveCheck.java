package org.fleetlife.study.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fleetlife.audit.AuditTrail;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.study.FrozenRows;
import org.fleetlife.study.JsonLeaves;
import org.fleetlife.study.Study;
import org.fleetlife.study.StudyContent;
import org.fleetlife.study.StudyKind;
import org.fleetlife.study.StudyViews;
import org.fleetlife.study.verify.Evidence;
import org.fleetlife.study.verify.Verification;
import org.fleetlife.web.Json;
import org.fleetlife.web.Texts;

/** Verifies an exported zip with no server and no database. */
public final class ArchiveCheck {
  private final ArchiveReader zip;
  private final PrintStream out;
  private final Set<AuditTrail.Head> heads = new LinkedHashSet<>();

  private ArchiveCheck(ArchiveReader zip, PrintStream out) {
    this.zip = zip;
    this.out = out;
  }

  /**
   * Prints what it finds.
   *
   * @throws Refusal unless every file matches its sum and every study is reproduced
   */
  public static void verify(Path file, PrintStream out) throws IOException {
    Require.that(Files.isRegularFile(file), "", "There is no file " + file + ".");
    try (ZipFile zip = new ZipFile(file.toFile())) {
      new ArchiveCheck(new ArchiveReader(zip), out).verify();
    } catch (ZipException damaged) {
      throw new Refusal("It is not a zip, or it is damaged: " + damaged.getMessage() + ".");
    }
  }

  private void verify() throws IOException {
    List<String> faults = zip.faults();
    say(faults.isEmpty() ? "Every file matches SHA256SUMS." : "The files do not match SHA256SUMS:");
    faults.forEach(fault -> say("  " + fault));
    List<Long> studies = zip.studies();
    Require.that(!studies.isEmpty(), "", "It holds no study.");
    List<String> failed = new ArrayList<>(faults.isEmpty() ? List.of() : List.of("the files"));
    for (long id : studies) {
      if (!reproduces(id)) {
        failed.add("study " + id);
      }
    }
    Require.that(failed.isEmpty(), "", "See above for " + String.join(", ", failed) + ".");
    heads.forEach(
        head -> say("Head of the audit trail at export: entry " + head.id() + ", " + head.hash()));
    say("The zip verifies.");
  }

  private boolean reproduces(long id) {
    try {
      Evidence evidence = evidence(id);
      Verification found = Verification.of(evidence, ArchiveCheck::kind);
      Study study = evidence.study();
      say("Study %d, %s (%s)".formatted(id, study.content().title(), study.status().code()));
      say("  " + found.summary());
      found.checks().stream()
          .filter(check -> !check.passed())
          .forEach(check -> say("  " + check.detail()));
      found
          .differences()
          .forEach(
              each ->
                  say(
                      "  %s: saved %s, now %s"
                          .formatted(each.field(), each.saved(), each.recomputed())));
      Verification.Computation now = found.recomputed();
      say("  Saved answer: " + found.saved().answer());
      if (now != null && !now.answer().equals(found.saved().answer())) {
        say("  Answer now:   " + now.answer());
      }
      say("  SHA-256 of the content: " + study.contentHash());
      return found.reproduced();
    } catch (RuntimeException failure) {
      // A file that has been tampered with can fail in any way, and that is the finding.
      say("Study " + id);
      say(
          "  Not reproduced: "
              + (failure instanceof Refusal
                  ? failure.getMessage()
                  : "its study.json is unreadable."));
      return false;
    }
  }

  private Evidence evidence(long id) {
    String name = Archive.path(id, "study.json");
    String text = new String(zip.read(name), UTF_8);
    StudyJson json = Json.parse(text, StudyJson.class);
    Require.that(
        json.formatVersion() == StudyJson.FORMAT_VERSION, "", name + " needs a later Fleetlife.");
    StudyViews.StudyView view = Json.parse(text, StudyViews.StudyView.class);
    StudyContent content = json.content();
    Long parent = content.parentId();
    Supplier<byte[]> data = () -> zip.read(Archive.path(id, "data.csv"));
    Require.that(
        view.id() == id
            && (parent == null || parent < id)
            && shows(view, json)
            && showsInput(view, content, data),
        "",
        "What " + name + " shows differs from its hashed content, or from data.csv.");
    heads.add(json.trailHead());
    return new Evidence(
        new Study(id, view.status(), view.stale(), false, content, view.contentHash()),
        json.review(),
        json.trail(),
        data,
        parent == null ? null : evidence(parent));
  }

  /** Whether the fields that people and programs read are those that the hash covers. */
  private static boolean shows(StudyViews.StudyView view, StudyJson json) {
    StudyContent content = json.content();
    StudyContent shown =
        new StudyContent(
            view.kind(),
            view.title(),
            view.author(),
            view.createdAt(),
            view.methodVersion(),
            view.usageUnit(),
            view.seed(),
            view.from(),
            view.replaces(),
            content.input(),
            content.result(),
            content.report(),
            content.provenance(),
            content.plan(),
            view.dataHash());
    return shown.equals(content)
        && view.result().equals(Json.parse(content.result()))
        && json.report().equals(content.readReport())
        && view.answer().equals(json.report().answer());
  }

  private static boolean showsInput(
      StudyViews.StudyView view, StudyContent content, Supplier<byte[]> data) {
    return view.input().equals(Json.parse(content.input()))
        || JsonLeaves.of(view.input())
            .equals(
                JsonLeaves.of(Json.tree(FrozenRows.restore(kind(content.kind()), content, data))));
  }

  /** By the naming convention of {@link StudyKind}, as no container is running. */
  private static StudyKind<?, ?> kind(String id) {
    String unknown = "This version of Fleetlife has no kind of study " + Texts.quoted(id) + ".";
    Require.that(id.matches("[a-z]+(-[a-z]+){0,9}"), "", unknown);
    String name =
        Pattern.compile("(?:^|-)([a-z])")
            .matcher(id)
            .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    try {
      return Class.forName("org.fleetlife.kind." + id.replace("-", "") + "." + name + "Kind")
          .asSubclass(StudyKind.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Refusal(unknown);
    }
  }

  /** Text from the zip must not start a line of its own, or steer the terminal. */
  private void say(String line) {
    out.println(line.replaceAll("\\p{Cc}", " "));
  }
}
