package org.fleetlife;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** From the top down. A package may import from its own line and from those below. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("app"),
          List.of("home"),
          List.of("kind"),
          List.of("study"),
          List.of("exchange"),
          List.of("fleet", "runin", "storage"),
          List.of("access", "audit"),
          List.of("report", "web", "sql"),
          List.of("model"));

  private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(SOURCE);
  }

  @Test
  void noLayerImportsFromAbove() {
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(layer, LAYERS.size())))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, layer)))
          .check(SOURCE);
    }
  }

  @Test
  void featuresFormNoCycle() {
    slices().matching("org.fleetlife.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theMathematicsNeedsNoFramework() {
    classes()
        .that()
        .resideInAPackage("org.fleetlife.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.fleetlife.model..",
            "java..",
            "org.apache.commons..",
            "org.jspecify..",
            "org.apiguardian..")
        .check(SOURCE);
  }

  private static String[] packages(List<List<String>> layers) {
    return layers.stream()
        .flatMap(List::stream)
        .map(name -> "org.fleetlife." + name + "..")
        .toArray(String[]::new);
  }
}
