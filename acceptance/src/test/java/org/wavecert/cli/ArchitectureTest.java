package org.wavecert.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.claim.CandidateError;
import org.wavecert.theories.claim.RhoBounds;
import org.wavecert.theories.claim.Ruling;

/** The trust boundary: nothing that decides a verdict depends on search, I/O or a library. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wavecert");

  private static final String[] TRUSTED = packages("interval certificates checks theories");

  private static String[] packages(String modules) {
    return Arrays.stream(modules.split(" "))
        .map(name -> "org.wavecert." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "interval, certificates checks theories formats candidates reports jobs api cli",
    "certificates, checks theories formats candidates reports jobs api cli",
    "checks, theories formats candidates reports jobs api cli",
    "theories, formats candidates reports jobs api cli",
    "formats, candidates reports jobs api cli",
    "columns, theories formats checker candidates reports jobs api cli",
    "checker, candidates reports figures jobs api cli",
    "candidates, formats reports jobs api cli",
    "figures, jobs api cli",
    "reports, candidates jobs api cli",
    "jobs, api cli",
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
            "java.lang.annotation",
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

  /** The last digits of these differ between processors, and so would the witnesses. */
  @Test
  void theSearchGivesTheSameBitsOnEveryMachine() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("candidates columns checks theories"))
        .should()
        .accessTargetWhere(
            describe(
                "is a function of Math that is not rounded in one way",
                access ->
                    access.getTargetOwner().isEquivalentTo(Math.class)
                        && access
                            .getName()
                            .matches("exp.*|log.*|pow|a?(sin|cos|tan).*|cbrt|hypot")))
        .check(PRODUCT);
  }

  /** Each package uses only those before it, and the module's root uses them all. */
  @ParameterizedTest
  @CsvSource({
    "checks, verdict algebra matrix kernel spline system structure threshold line contraction logic",
    "theories, statement form kernel kink ahead findings orthant front paper endemic blocks signs order incidence range partition barrier tube general symbolic own claim",
    "candidates, numeric threshold range partition barrier simulation tube contraction"
  })
  void thePackagesStandInOrder(String module, String order) {
    String root = "org.wavecert." + module;
    List<String> names =
        new ArrayList<>(Lists.map(List.of(order.split(" ")), name -> root + "." + name));
    names.add(root);
    classes()
        .that()
        .resideInAPackage(root + "..")
        .should()
        .resideInAnyPackage(names.toArray(String[]::new))
        .check(PRODUCT);
    for (int k = 1; k < names.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(names.get(k - 1))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(names.subList(k, names.size()).toArray(String[]::new))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheCheckerMakesAVerdict() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("checks theories"))
        .should()
        .accessTargetWhere(
            describe(
                "believes its arguments",
                access ->
                    access.getTarget().isAnnotatedWith(Decides.class)
                        || (access.getName().equals("<init>")
                            && access.getTargetOwner().isAnnotatedWith(Decides.class))))
        .check(PRODUCT);
    for (Class<?> sealed :
        List.of(Envelope.class, RhoBounds.class, Ruling.class, CandidateError.class)) {

      constructors()
          .that()
          .areDeclaredIn(sealed)
          .should()
          .notBePublic()
          .andShould()
          .notBeProtected()
          .check(PRODUCT);
    }
  }

  /** Elsewhere a verdict is passed on, or compared. */
  @Test
  void nothingElseNamesAVerdictAndReturnsOne() {
    methods()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(packages("formats columns checker candidates reports figures jobs cli"))
        .and(
            describe(
                "name proved or refuted",
                method ->
                    method.getFieldAccesses().stream()
                        .anyMatch(
                            access ->
                                access.getTargetOwner().isEquivalentTo(Verdict.class)
                                    && !access.getName().equals("UNDECIDED"))))
        .should()
        .notHaveRawReturnType(Verdict.class)
        .check(PRODUCT);
  }

  @Test
  void whateverDecidesNamesALemmaOfTheManual() {
    for (JavaClass type : PRODUCT) {
      boolean decides =
          type.getMethodCallsFromSelf().stream()
              .anyMatch(
                  call ->
                      call.getTargetOwner().isEquivalentTo(Check.class)
                          && call.getName().matches("provedIf|refuted"));
      assertThat(!decides || type.isAnnotatedWith(Lemma.class)).as(type.getName()).isTrue();
      for (String lemma :
          type.tryGetAnnotationOfType(Lemma.class).map(Lemma::value).orElse(new String[0])) {
        String[] place = lemma.split("#");
        assertThat(
                Run.read(Run.ROOT.resolve("docs/mathematics/" + place[0] + ".md"))
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .strip()
                                .replace(' ', '-')))
            .as(type.getName())
            .contains(place[1]);
      }
    }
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

  /** Reading a formula is part of the core, and what it has of the rest only words an error. */
  @Test
  void theParserUsesNoTheory() {
    noClasses()
        .that()
        .resideInAPackage("org.wavecert.formats.parser")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("checks theories"))
        .check(PRODUCT);
  }

  @Test
  void everyBoundOnRoundingStandsInOneFile() throws IOException {
    for (String module : List.of("certificates", "checks", "theories")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module + "/src/main"))) {
        assertThat(
                files
                    .filter(Files::isRegularFile)
                    .filter(
                        file -> Pattern.compile("0x[\\da-f.]+p-").matcher(Run.read(file)).find()))
            .allMatch(file -> file.endsWith("Roundoff.java"));
      }
    }
  }
}
