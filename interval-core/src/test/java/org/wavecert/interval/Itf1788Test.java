package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The undecorated IEEE 1788 vectors of ITF1788, read from the folder that -Ditf1788 names. */
class Itf1788Test {
  private static final Set<String> TIGHTEST =
      Set.of(
          "add",
          "sub",
          "mul",
          "div",
          "recip",
          "sqr",
          "sqrt",
          "neg",
          "abs",
          "min",
          "max",
          "convexHull",
          "intersection");
  private static final Set<String> ELEMENTARY = Set.of("exp", "log", "pown", "pow");
  private static final Set<String> HYPERBOLIC = Set.of("sinh", "cosh", "tanh");
  private static final Set<String> NUMERIC = Set.of("inf", "sup", "mid", "wid", "mag", "mig");
  private static final Set<String> BOOLEAN = Set.of("subset", "isMember");
  private static final Pattern VECTOR = Pattern.compile("(?m)^\\s*(\\w+)\\s+([^=;{}]*)=([^;]*);");
  private static final Pattern OPERAND = Pattern.compile("\\[[^]]*]|\\S+");
  private static final Pattern DECORATED = Pattern.compile("]_|nai");

  private final List<String> failures = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private final Map<String, int[]> counts = new TreeMap<>();

  @Test
  void everyVectorIsEnclosedOrRefusedOnPurpose() throws IOException {
    String folder = System.getProperty("itf1788");
    if (folder == null) {
      System.err.println("Skipping the IEEE 1788 vectors: pass their folder as -Ditf1788=DIR.");
    }
    assumeTrue(folder != null, "no -Ditf1788=DIR");
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".itl")).sorted().toList()) {
        String text =
            Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("//.*", "");
        for (Matcher vector = VECTOR.matcher(text); vector.find(); ) {
          run(file.getFileName() + ": " + vector.group().strip(), vector);
        }
      }
    }
    Files.write(Path.of("target", "itf1788-refused.txt"), refused);
    System.out.println("operation     vectors  empty operand  out of domain  worst ulps");
    counts.forEach(
        (op, n) -> System.out.printf("%-13s %7d %14d %14d %11d%n", op, n[0], n[1], n[2], n[3]));
    assertThat(failures).isEmpty();
    assertThat(counts.values().stream().mapToInt(n -> n[0]).sum()).isGreaterThan(3000);
  }

  private void run(String label, Matcher vector) {
    String op = vector.group(1);
    boolean known =
        Stream.of(TIGHTEST, ELEMENTARY, HYPERBOLIC, NUMERIC, BOOLEAN).anyMatch(s -> s.contains(op));
    if (!known || DECORATED.matcher(vector.group()).find()) {
      return;
    }
    int[] count = counts.computeIfAbsent(op, key -> new int[4]);
    count[0]++;
    List<String> operands = OPERAND.matcher(vector.group(2)).results().map(r -> r.group()).toList();
    Interval x = interval(operands.get(0));
    Interval y = interval(operands.get(operands.size() - 1));
    String expected = vector.group(3).strip();
    // There is no empty interval here. The undefined value stands in, and must spread.
    boolean empty = vector.group(2).contains("empty");
    boolean passed;
    if (empty) {
      count[1]++;
    }
    if (BOOLEAN.contains(op)) {
      boolean member = op.equals("subset") ? y.contains(x) : y.contains(number(operands.get(0)));
      passed = member == (!empty && Boolean.parseBoolean(expected));
    } else if (NUMERIC.contains(op)) {
      passed = empty ? Double.isNaN(measure(op, x)) : measure(op, x) == number(expected);
    } else if (empty) {
      passed = !apply(op, x, y).isDefined();
    } else if (outOfDomain(op, x, y)) {
      count[2]++;
      refused.add(label);
      passed = !apply(op, x, y).isDefined();
    } else {
      passed = agrees(op, apply(op, x, y), interval(expected), count, x, y);
    }
    if (!passed) {
      failures.add(label);
    }
  }

  private static boolean agrees(
      String op, Interval result, Interval expected, int[] count, Interval x, Interval y) {
    if (TIGHTEST.contains(op)) {
      return result.equals(expected);
    }
    if (op.equals("pow") && y.isInt() && x.lo() <= 0) {
      // IEEE 1788 drops such bases from pow. Here an integer exponent means pown, which keeps them.
      return result.equals(x.pow((int) y.lo()))
          && (!expected.isDefined() || result.contains(expected));
    }
    long ulps =
        Math.max(
            Doubles.ulps(result.lo(), expected.lo()), Doubles.ulps(result.hi(), expected.hi()));
    count[3] = (int) Math.min(Integer.MAX_VALUE, Math.max(count[3], ulps));
    return result.contains(expected) && ulps <= (HYPERBOLIC.contains(op) ? 8 : 4);
  }

  private static boolean outOfDomain(String op, Interval x, Interval y) {
    boolean zeroBase = x.lo() <= 0 && x.hi() >= 0;
    return switch (op) {
      case "div", "recip" -> y.lo() <= 0 && y.hi() >= 0;
      case "sqrt" -> x.lo() < 0;
      case "log" -> x.lo() <= 0;
      case "pown", "pow" ->
          y.lo() == y.hi() && y.lo() == Math.rint(y.lo())
              ? zeroBase && y.lo() < 0
              : x.lo() < 0 || (zeroBase && y.lo() <= 0);
      default -> false;
    };
  }

  private static Interval apply(String op, Interval x, Interval y) {
    return switch (op) {
      case "add" -> x.add(y);
      case "sub" -> x.sub(y);
      case "mul" -> x.mul(y);
      case "div" -> x.div(y);
      case "recip" -> x.pow(-1);
      case "sqr" -> x.sqr();
      case "sqrt" -> x.sqrt();
      case "neg" -> x.neg();
      case "abs" -> x.abs();
      case "min" -> x.min(y);
      case "max" -> x.max(y);
      case "convexHull" -> x.hull(y);
      case "intersection" -> x.intersect(y);
      case "exp" -> x.exp();
      case "log" -> x.log();
      case "sinh" -> x.sinh();
      case "cosh" -> x.cosh();
      case "tanh" -> x.tanh();
      case "pown" -> x.pow((int) y.lo());
      case "pow" -> x.pow(y);
      default -> throw new IllegalArgumentException(op);
    };
  }

  private static double measure(String op, Interval x) {
    return switch (op) {
      case "inf" -> x.lo();
      case "sup" -> x.hi();
      case "mid" -> x.mid();
      case "wid" -> x.width();
      case "mag" -> x.mag();
      case "mig" -> x.mig();
      default -> throw new IllegalArgumentException(op);
    };
  }

  private static Interval interval(String text) {
    String inside = text.replaceAll("[\\[\\]\\s]", "");
    String[] ends = inside.split(",");
    return switch (inside) {
      case "empty" -> Interval.UNDEFINED;
      case "entire" -> Interval.ENTIRE;
      default -> Interval.of(number(ends[0]), number(ends[ends.length - 1]));
    };
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace("infinity", "Infinity"));
  }
}
