package org.fleetlife.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fleetlife.fleet.history.ChangedUnits;
import org.fleetlife.fleet.history.FleetLog;
import org.fleetlife.fleet.history.LifeRows;
import org.fleetlife.fleet.history.Timeline;
import org.fleetlife.kind.decision.ScoredKind;
import org.fleetlife.kind.renewal.WorkRecords;
import org.fleetlife.report.Table;
import org.fleetlife.study.StudyKind;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

class ReleasedClassesTest {
  static final Path RELEASED = Path.of("src/test/resources/release/classes.zip");
  static final Path COMPILED = Path.of("target/classes");

  @Test
  void aProgramWrittenAgainstTheLastReleaseStillCompilesAndLinks() throws IOException {
    assertThat(new PublicClasses(COMPILED).breaksOf(Files.readAllBytes(RELEASED))).isEmpty();
  }

  @Test
  void eachKindOfBreakIsFoundAndWhatIsInternalIsExempt() throws IOException {
    PublicClasses classes = new PublicClasses(COMPILED);
    byte[] before = classes.outline();

    classes.get(FleetLog.class).methods.removeIf(method -> method.name.equals("eventCount"));
    classes
        .get(LifeRows.Sink.class)
        .methods
        .add(new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, "flush", "()V", null, null));
    classes.get(Timeline.class).visibleAnnotations =
        classes.get(ChangedUnits.class).visibleAnnotations;
    classes.get(ChangedUnits.class).methods.clear();
    classes.get(Table.class).methods.stream()
        .filter(method -> method.name.equals("rows"))
        .forEach(rows -> rows.signature = "()Ljava/util/List<Ljava/util/List<Ljava/lang/Long;>;>;");
    classes.get(StudyKind.class).interfaces.add(classes.get(ScoredKind.class).name);

    assertThat(classes.breaksOf(before))
        .containsPattern("REMOVED METHOD.* eventCount\\(")
        .containsPattern("NEW METHOD.* flush\\(")
        .containsPattern("REMOVED CLASS.*Timeline ")
        .contains("CHANGED TYPE ARGUMENTS: org/fleetlife/report/Table.rows")
        .containsPattern("NEW METHOD.* promise\\(")
        .doesNotContain("ChangedUnits", "makesPromise");
  }

  @Test
  void whatJapicmpPassesIsFoundToo() throws IOException {
    PublicClasses classes = new PublicClasses(COMPILED);
    ClassNode kind = classes.get(StudyKind.class);
    MethodNode element =
        kind.methods.stream()
            .filter(method -> method.name.equals("info"))
            .findFirst()
            .orElseThrow();
    element.annotationDefault = "none";
    ClassNode records = classes.get(WorkRecords.class);
    byte[] before = classes.outline();

    element.annotationDefault = null;
    kind.permittedSubclasses = List.of(classes.get(ScoredKind.class).name);
    records.signature =
        records.signature.replace("RecordSource<TI;>", "RecordSource<Ljava/lang/Long;>");

    assertThat(classes.breaksOf(before))
        .contains(
            "LOST DEFAULT: org/fleetlife/study/StudyKind.info",
            "NOW SEALED: org/fleetlife/study/StudyKind",
            "WorkRecords as org/fleetlife/study/RecordSource");
  }
}
