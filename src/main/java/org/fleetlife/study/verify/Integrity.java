package org.fleetlife.study.verify;

import jakarta.ws.rs.NotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlife.audit.AuditEntry;
import org.fleetlife.audit.LinkedEntry;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.ReviewStep;
import org.fleetlife.web.Secrets;

/** Checks, exactly and with no computing, that a study is as it was saved and reviewed. */
public final class Integrity {
  private Integrity() {}

  public static List<Finding> of(Evidence evidence) {
    List<Finding> findings =
        new ArrayList<>(
            List.of(data(evidence), content(evidence), trail(evidence), review(evidence)));
    Evidence parent = evidence.parent();
    if (parent != null) {
      String name = "Study " + parent.study().id() + ", which it draws on, ";
      String faults = faults(of(parent));
      findings.add(
          Finding.of(
              "parent", faults.isEmpty(), name + "is unchanged.", name + "is altered. " + faults));
    }
    return findings;
  }

  /** What is wrong, in sentences; empty if nothing is. */
  public static String faults(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> !finding.passed())
        .map(Finding::detail)
        .collect(Collectors.joining(" "));
  }

  private static Finding data(Evidence evidence) {
    try {
      return Finding.of(
          "data",
          Secrets.sha256(evidence.data().get()).equals(evidence.study().content().dataHash()),
          "The frozen rows match their SHA-256.",
          "The frozen rows do not match their SHA-256.");
    } catch (NotFoundException gone) {
      return new Finding("data", false, "The frozen rows are missing.");
    }
  }

  private static Finding content(Evidence evidence) {
    String hash = evidence.study().content().hash();
    List<AuditEntry> saved = entries(evidence, true);
    if (saved.size() != 1) {
      return new Finding("content", false, "The trail does not hold one entry on its saving.");
    }
    AuditEntry entry = saved.get(0);
    return Finding.of(
        "content",
        hash.equals(evidence.study().contentHash())
            && String.valueOf(entry.after()).contains("\"contentHash\":\"" + hash + "\""),
        "Inputs, result and report match the hash in entry " + entry.id() + " of the trail.",
        "Inputs, result or report differ from what entry "
            + entry.id()
            + " of the trail says was saved.");
  }

  private static Finding trail(Evidence evidence) {
    return evidence.trail().stream()
        .filter(each -> !each.holds())
        .findFirst()
        .map(
            each ->
                new Finding(
                    "trail",
                    false,
                    "The trail's chain of hashes breaks at entry " + each.entry().id() + "."))
        .orElse(new Finding("trail", true, "Its entries in the trail match their hashes."));
  }

  private static Finding review(Evidence evidence) {
    List<AuditEntry> entries = entries(evidence, false);
    List<ReviewStep> steps = evidence.steps();
    StudyStatus last = steps.isEmpty() ? StudyStatus.DRAFT : steps.get(steps.size() - 1).status();
    return Finding.of(
        "review",
        last == evidence.study().status()
            && entries.size() == steps.size()
            && IntStream.range(0, steps.size()).allMatch(i -> agree(steps.get(i), entries.get(i))),
        "Its status and its review agree with the trail.",
        "Its status or its review differs from what the trail says.");
  }

  private static boolean agree(ReviewStep step, AuditEntry entry) {
    return step.status().code().equals(entry.action())
        && step.actor().equals(entry.actor())
        && step.at().equals(entry.at())
        && (step.status() == StudyStatus.SUPERSEDED
            || Objects.equals(step.comment(), entry.reason()));
  }

  private static List<AuditEntry> entries(Evidence evidence, boolean ofSaving) {
    return evidence.history().stream()
        .map(LinkedEntry::entry)
        .filter(entry -> entry.action().equals("saved") == ofSaving)
        .toList();
  }
}
