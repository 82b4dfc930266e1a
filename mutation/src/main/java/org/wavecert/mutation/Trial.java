package org.wavecert.mutation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code Trial CLASSES TESTS REPORT}: holds the mutants of the classes that match to the tests that
 * match. The report has a line for each mutant. One that it lists as killed is not tried again
 * while its class stays the same. The first folder of the class path receives the probed classes.
 */
public final class Trial {
  /** What a mutant may cost. Its quickest test is run in any case. */
  private static final double SECONDS =
      Double.parseDouble(System.getProperty("mutation.seconds", "1"));

  private static final String KILLED = "killed";
  private static final String UNREACHED = "unreached";

  private final Suite suite;

  /** By method, the test that last killed a mutant of it. */
  private final Map<String, Suite.Test> killers = new HashMap<>();

  private Trial(Suite suite) {
    this.suite = suite;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Path> path =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .map(Path::of)
            .filter(Files::isDirectory)
            .toList();
    Mutants mutants = new Mutants();
    for (Path root : path.stream().filter(p -> p.endsWith("classes")).toList()) {
      instrument(root, arguments[0], path.get(0), mutants);
    }
    Probes.infected = new boolean[mutants.all.size()];
    Path report = Path.of(arguments[2]);
    Map<String, String> earlier = new HashMap<>();
    for (String line : Files.exists(report) ? Files.readAllLines(report) : List.<String>of()) {
      earlier.put(
          line.substring(line.lastIndexOf('\t') + 1), line.substring(0, line.indexOf('\t')));
    }
    Trial trial =
        new Trial(
            new Suite(
                path.stream().filter(p -> p.endsWith("test-classes")).collect(Collectors.toSet()),
                arguments[1]));
    try (PrintStream out = new PrintStream(report.toFile(), UTF_8)) {
      for (int k = 0; k < mutants.all.size(); k++) {
        Mutants.Mutant m = mutants.all.get(k);
        String before = earlier.getOrDefault(m.key(), UNREACHED);
        String now = before.equals(KILLED) ? KILLED : trial.fate(k, m);
        out.println(
            String.join(
                "\t",
                now.equals(UNREACHED) ? before : now,
                m.owner(),
                m.method(),
                "" + m.line(),
                m.change(),
                m.key()));
      }
    }
    System.exit(0);
  }

  private static void instrument(Path root, String pattern, Path into, Mutants mutants)
      throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.sorted().toList()) {
        Path name = root.relativize(file);
        if (name.toString().replace(File.separatorChar, '.').matches("(" + pattern + ")\\.class")) {
          Files.createDirectories(into.resolve(name).getParent());
          Files.write(into.resolve(name), mutants.instrument(Files.readAllBytes(file)));
        }
      }
    }
  }

  private String fate(int k, Mutants.Mutant mutant) throws InterruptedException {
    String method = mutant.owner() + mutant.method();
    String near = mutant.owner().replaceFirst(".*/(.*)/.*", ".$1.");
    String named = mutant.owner().replaceFirst(".*/([^$]*).*", ".$1Test");
    Suite.Test last = killers.get(method);
    List<Suite.Test> tests =
        new ArrayList<>(suite.tests.stream().filter(test -> test.infected().get(k)).toList());
    // The tests of its own class or package are likelier to notice it.
    tests.sort(
        Comparator.comparingDouble(
            test ->
                (test.seconds() + 0.003)
                    * (test.equals(last)
                        ? 0.02
                        : test.id().contains(named) ? 0.03 : test.id().contains(near) ? 0.2 : 1)));
    double spent = 0;
    for (Suite.Test test : tests) {
      if (spent == 0 || spent + test.seconds() < SECONDS) {
        long start = System.nanoTime();
        if (suite.fails(test, k)) {
          // A mutant can leave a cache spoilt, and the test would then kill all that follow.
          if (!test.equals(last) && suite.fails(test, -1)) {
            System.err.println("It now fails without a mutant: " + test.id());
            suite.tests.remove(test);
            continue;
          }
          killers.put(method, test);
          return KILLED;
        }
        spent += (System.nanoTime() - start) / 1e9;
      }
    }
    return tests.isEmpty() ? UNREACHED : "survived";
  }
}
