package org.wavecert.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A typed model, as a user's text. Its parameters come from a few values, so that zeros and ties
 * are common, and several of its kinds have more than one equilibrium.
 */
record RandomModel(
    List<String> infected,
    Map<String, String> equations,
    Map<String, String> ahead,
    Map<String, String> parameters) {
  private static final Pattern PARAMETER = Pattern.compile("\\b([pqnw])\\d+\\b");

  /** By the first letter of a name: a rate that may be 0, one that is not, an exponent, a drift. */
  private static final Map<String, List<String>> VALUES =
      Map.of(
          "p", List.of("0", "0", "0.25", "0.5", "1"),
          "q", List.of("0.5", "1", "1", "2", "3"),
          "n", List.of("0", "1", "2", "1.5"),
          "w", List.of("0", "0", "-1", "0.5"));

  static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static RandomModel of(Random random) {
    Map<String, String> equations = new LinkedHashMap<>();
    Map<String, String> ahead = new LinkedHashMap<>();
    List<String> infected = new ArrayList<>(List.of("I"));
    String moves =
        pick(
            random,
            "q1*dxx(I)",
            "q1*dxx(I)",
            "q1*dxx(I) + w1*dx(I)",
            "p1*dxx(I) + shift(I, 1) - I + shift(I, -1) - I");
    if (random.nextInt(5) == 0) {
      equations.put(
          "I",
          moves
              + pick(
                  random,
                  " + new(q2*I) - q3*delay(I, p2) - I^2",
                  " + new(3*q2*delay(I, q3)) - delay(I, q4) - I*I^n1 - I^2",
                  " + new(2*q2*I) + I*(-2*q2 + (1-I)*(2-I)*(q3+2-I)/6)"));
    } else {
      String g =
          pick(
              random,
              "3*q2*S*I",
              "3*q2*S*I",
              "3*q2*S*I/(1 + p3*I^n1)",
              "3*q2*S*I/(S + I)",
              "3*q2*S*delay(I, p2)/(1 + p3*I)",
              "3*q2*S^n1*I");
      String host =
          pick(
              random,
              "p4*(q3 - S)",
              "q4*(q3 - S)",
              "q4 - q3*S",
              "q4*S*(1 - S/q3)",
              "S*(1 - S/q3) - p4/10",
              "S*(S - p4/2)*(1 - S/q3)",
              "q4*S*exp(-S/q3) - S/3");
      ahead.put("S", pick(random, "1", "0.9", "q3"));
      String extra = pick(random, "", "", "aware", "vaccinated", "rival");
      equations.put(
          "S",
          "p5*dxx(S) + "
              + host
              + " - "
              + g
              + switch (extra) {
                case "aware" -> " - p6*S*A^n2/(1 + A^n2)";
                case "vaccinated" -> " - p6*S + p7*A";
                case "rival" -> " - p6*S*A";
                default -> "";
              });
      if (!extra.isEmpty()) {
        equations.put(
            "A",
            switch (extra) {
              case "aware" -> "dxx(A) + I - A";
              case "vaccinated" -> "p6*S - (p7 + 1)*A";
              default -> "A*(q5 - A - p7*S)";
            });
        ahead.put("A", extra.equals("rival") ? "0.5" : "0");
      }
      String gain = "new(delay(" + g.replace("p3", pick(random, "p3", "p8")) + ", p9))";
      if (random.nextInt(3) == 0) {
        infected.add("E");
        equations.put("E", "p10*dxx(E) + " + gain + " - q6*E");
        gain = "q6*E";
      }
      equations.put("I", moves + " + " + gain + " - q7*I");
    }
    Map<String, String> parameters = new TreeMap<>();
    PARAMETER
        .matcher(String.join(" ", equations.values()) + " " + String.join(" ", ahead.values()))
        .results()
        .forEach(name -> parameters.putIfAbsent(name.group(), value(name.group(), random)));
    return new RandomModel(infected, equations, ahead, parameters);
  }

  static String value(String parameter, Random random) {
    List<String> values = VALUES.get(parameter.substring(0, 1));
    return values.get(random.nextInt(values.size()));
  }

  RandomModel with(Map<String, String> changes) {
    Map<String, String> all = new TreeMap<>(parameters);
    all.putAll(changes);
    return new RandomModel(infected, equations, ahead, all);
  }

  RandomModel rewritten(UnaryOperator<String> change) {
    Map<String, String> changed = new LinkedHashMap<>(equations);
    changed.replaceAll((name, text) -> change.apply(text));
    return new RandomModel(infected, changed, ahead, parameters);
  }

  /** With each number typed in the place of its parameter. */
  RandomModel inlined() {
    UnaryOperator<String> typed =
        text ->
            PARAMETER.matcher(text).replaceAll(name -> "(" + parameters.get(name.group()) + ")");
    Map<String, String> guess = new LinkedHashMap<>(ahead);
    guess.replaceAll((name, text) -> typed.apply(text));
    return new RandomModel(infected, rewritten(typed).equations, guess, Map.of());
  }

  String toml() {
    StringBuilder text =
        new StringBuilder(
            "model = 'system'\ninfected = ['" + String.join("', '", infected) + "']\n");
    parameters.forEach((name, value) -> text.append("parameters." + name + " = " + value + "\n"));
    ahead.forEach((name, value) -> text.append("ahead." + name + " = '" + value + "'\n"));
    equations.forEach((name, rate) -> text.append("equations." + name + " = '" + rate + "'\n"));
    return text.toString();
  }
}
