package org.wavecert.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.codeUnits;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.checks.Check;
import org.wavecert.checks.Findings;

/** The trust boundary: nothing that decides a verdict depends on search, I/O or a library. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wavecert");

  private static final String[] TRUSTED = packages("interval certificates checks");

  private static String[] packages(String modules) {
    return Arrays.stream(modules.split(" "))
        .map(name -> "org.wavecert." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "interval, certificates checks formats candidates reports api cli",
    "certificates, checks formats candidates reports api cli",
    "checks, formats candidates reports api cli",
    "formats, checks candidates reports api cli",
    "candidates, formats reports api cli",
    "reports, formats candidates api cli",
    "api, cli"
  })
  void theArrowsPointOneWay(String module, String above) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(above))
        .check(PRODUCT);
  }

  @Test
  void theTrustedModulesUseNoLibraryAndNoInputOrOutput() {
    classes()
        .that()
        .resideInAnyPackage(TRUSTED)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.wavecert..",
            "org.jspecify..",
            "java.lang",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.math",
            "java.util",
            "java.util.concurrent",
            "java.util.function",
            "java.util.stream")
        .check(PRODUCT);
  }

  /** The clock would make a verdict depend on the machine, and Math.exp has no proved bound. */
  @Test
  void theTrustedModulesUseNoClockChanceOrUnboundedFunction() {
    Set<String> banned =
        Set.of(
            "nanoTime",
            "currentTimeMillis",
            "getenv",
            "getProperty",
            "random",
            "exp",
            "expm1",
            "log",
            "log1p",
            "sinh",
            "cosh");
    Set<String> owners = Set.of("java.lang.System", "java.lang.Math");
    noClasses()
        .that()
        .resideInAnyPackage(TRUSTED)
        .should()
        .accessTargetWhere(
            describe(
                "is such a function",
                access ->
                    owners.contains(access.getTargetOwner().getName())
                        && banned.contains(access.getName())))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCheckerMakesAVerdict() {
    codeUnits()
        .that(
            describe(
                "make a verdict",
                unit ->
                    unit.isConstructor()
                        && (unit.getOwner().isEquivalentTo(Check.class)
                            || unit.getOwner().isEquivalentTo(Findings.class))))
        .should()
        .notBePublic()
        .andShould()
        .notBeProtected()
        .check(PRODUCT);
  }

  @Test
  void theTwoIntervalArithmeticsAreIndependent() {
    String doubles = "org\\.wavecert\\.interval\\.(Rounding|Elementary|Power|Sinhc|Conversion).*";
    String decimals = "org\\.wavecert\\.interval\\.Decimal.*";
    noClasses()
        .that()
        .haveNameMatching(decimals)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(doubles)
        .check(PRODUCT);
    noClasses()
        .that()
        .haveNameMatching(doubles)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(decimals)
        .check(PRODUCT);
  }
}
