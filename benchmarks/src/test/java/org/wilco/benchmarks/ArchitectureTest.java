package org.wilco.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wilco.model.Densities;
import org.wilco.model.Mixtures;

/** It stands in this module as the only one that sees all others. */
class ArchitectureTest {
  private static final JavaClasses WILCO =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.wilco");

  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitectureIgnoring("org.wilco.testing..")
        .layer("compiler")
        .definedBy(packages("internal io antlr automaton grammar lexicon network"))
        .layer("runtime")
        .definedBy(
            packages(
                "audio corpus frontend model quantization selection search recognizer adaptation language roger"))
        .layer("atc")
        .definedBy(packages("atc"))
        .layer("bridge")
        .definedBy(packages("simulator bridge server"))
        .layer("trainer")
        .definedBy(packages("training priors scoring"))
        .layer("cli")
        .definedBy(packages("cli"))
        .layer("benchmarks")
        .definedBy(packages("benchmarks"))
        .whereLayer("compiler")
        .mayNotAccessAnyLayer()
        .whereLayer("runtime")
        .mayOnlyAccessLayers("compiler")
        .whereLayer("atc")
        .mayOnlyAccessLayers("runtime", "compiler")
        .whereLayer("bridge")
        .mayOnlyAccessLayers("atc", "runtime", "compiler")
        .whereLayer("trainer")
        .mayOnlyAccessLayers("runtime", "compiler")
        .whereLayer("benchmarks")
        .mayNotBeAccessedByAnyLayer()
        .check(WILCO);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.wilco.(*)..").should().beFreeOfCycles().check(WILCO);
  }

  @Test
  void readersAndCompilerMeetOnlyInRules() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("rules")
        .definedBy(packages("grammar.internal.rules"))
        .layer("readers")
        .definedBy(packages("grammar.internal.readers"))
        .layer("compiler")
        .definedBy(packages("grammar.internal.compiler"))
        .layer("workbench")
        .definedBy(packages("grammar.internal.workbench"))
        .layer("automata")
        .definedBy(packages("automaton network"))
        .whereLayer("rules")
        .mayNotAccessAnyLayer()
        .whereLayer("readers")
        .mayOnlyAccessLayers("rules")
        .whereLayer("compiler")
        .mayOnlyAccessLayers("rules", "automata")
        .whereLayer("workbench")
        .mayOnlyAccessLayers("compiler", "rules", "automata")
        .check(WILCO);
  }

  @Test
  void theGrammarsInternalsUseItsValuesButNotItsFronts() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("grammar.internal"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.wilco\\.grammar\\.(?!Parse|Phrase|Verdict)[A-Z].*")
        .check(WILCO);
  }

  @Test
  void searchSeesOnlyScores() {
    noClasses()
        .that()
        .resideInAPackage("org.wilco.search")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Densities.class, Mixtures.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("audio frontend adaptation"))
        .check(WILCO);
  }

  @Test
  void peersAreNoPartOfTheProduct() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.wilco.benchmarks..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("edu.cmu.sphinx..")
        .check(WILCO);
  }

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ")).map(n -> "org.wilco." + n + "..").toArray(String[]::new);
  }
}
