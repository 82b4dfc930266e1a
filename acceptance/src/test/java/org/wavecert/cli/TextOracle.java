package org.wavecert.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a model's text as it goes, in doubles, and shares no code with the product. It evaluates
 * the equations on the state ahead plus ε e^{λξ} in one compartment, to first order in ε.
 */
final class TextOracle {
  private record Jet(double value, double slope) {}

  private final RandomModel model;
  private final Map<String, Double> state;

  /** {@code solved} has the entries of the state ahead that are not the guess's. */
  TextOracle(RandomModel model, Map<String, Double> solved) {
    this.model = model;
    state = new HashMap<>();
    model.equations().keySet().forEach(name -> state.put(name, 0.0));
    model
        .ahead()
        .forEach((name, text) -> state.put(name, new Reader(text, "", 0, 0, 1).sum().value));
    state.putAll(solved);
  }

  double residual() {
    return model.equations().values().stream()
        .mapToDouble(text -> Math.abs(new Reader(text, "", 0, 0, 1).sum().value))
        .max()
        .orElseThrow();
  }

  /** Where the equations without infected take the guess, by many small steps. */
  Map<String, Double> flow() {
    for (int step = 0; step < 4000; step++) {
      Map<String, Double> rates = new HashMap<>();
      model
          .equations()
          .forEach((name, text) -> rates.put(name, new Reader(text, "", 0, 0, 1).sum().value));
      rates.forEach((name, rate) -> state.merge(name, 0.05 * rate, Double::sum));
    }
    return state;
  }

  /** The largest eigenvalue of Θ(λ, c), with the new infections divided by t. */
  double sigma(double lambda, double c, double t) {
    List<String> infected = model.infected();
    double[][] a = new double[2][2];
    for (int i = 0; i < infected.size(); i++) {
      for (int j = 0; j < infected.size(); j++) {
        String text = model.equations().get(infected.get(i));
        a[i][j] =
            new Reader(text, infected.get(j), lambda, c, t).sum().slope - (i == j ? c * lambda : 0);
      }
    }
    return infected.size() == 1
        ? a[0][0]
        : (a[0][0] + a[1][1]) / 2
            + Math.sqrt(Math.pow((a[0][0] - a[1][1]) / 2, 2) + a[0][1] * a[1][0]);
  }

  /** The least σ(·, c), by ternary search in log λ. */
  double least(double c) {
    double lo = -8;
    double hi = 4;
    for (int k = 0; k < 45; k++) {
      double third = (hi - lo) / 3;
      if (sigma(Math.exp(lo + third), c, 1) > sigma(Math.exp(hi - third), c, 1)) {
        lo += third;
      } else {
        hi -= third;
      }
    }
    return sigma(Math.exp(lo), c, 1);
  }

  private final class Reader {
    private final String text;
    private final String moved;
    private final double lambda;
    private final double c;
    private final double t;
    private int at;

    Reader(String text, String moved, double lambda, double c, double t) {
      this.text = text.replace(" ", "") + ";";
      this.moved = moved;
      this.lambda = lambda;
      this.c = c;
      this.t = t;
    }

    private boolean takes(char sign) {
      boolean found = text.charAt(at) == sign;
      at += found ? 1 : 0;
      return found;
    }

    Jet sum() {
      Jet x = product();
      while (text.charAt(at) == '+' || text.charAt(at) == '-') {
        int sign = text.charAt(at++) == '+' ? 1 : -1;
        Jet y = product();
        x = new Jet(x.value + sign * y.value, x.slope + sign * y.slope);
      }
      return x;
    }

    private Jet product() {
      Jet x = power();
      while (text.charAt(at) == '*' || text.charAt(at) == '/') {
        boolean times = text.charAt(at++) == '*';
        Jet y = power();
        y = times ? y : new Jet(1 / y.value, -y.slope / (y.value * y.value));
        x = new Jet(x.value * y.value, x.slope * y.value + x.value * y.slope);
      }
      return x;
    }

    private Jet power() {
      if (takes('-')) {
        Jet x = power();
        return new Jet(-x.value, -x.slope);
      }
      Jet x = atom();
      if (!takes('^')) {
        return x;
      }
      double n = power().value;
      return new Jet(Math.pow(x.value, n), n == 0 ? 0 : n * Math.pow(x.value, n - 1) * x.slope);
    }

    private Jet atom() {
      int start = at;
      while (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '.') {
        at++;
      }
      String word = text.substring(start, at);
      if (!takes('(')) {
        return state.containsKey(word)
            ? new Jet(state.get(word), word.equals(moved) ? 1 : 0)
            : new Jet(Double.parseDouble(model.parameters().getOrDefault(word, word)), 0);
      }
      Jet x = sum();
      double length = takes(',') ? sum().value : 0;
      takes(')');
      return switch (word) {
        case "" -> x;
        case "exp" -> new Jet(Math.exp(x.value), Math.exp(x.value) * x.slope);
        case "dx" -> new Jet(0, lambda * x.slope);
        case "dxx" -> new Jet(0, lambda * lambda * x.slope);
        case "delay" -> new Jet(x.value, x.slope * Math.exp(-lambda * c * length));
        case "shift" -> new Jet(x.value, x.slope * Math.exp(lambda * length));
        case "new" -> new Jet(x.value, x.slope / t);
        default -> throw new IllegalArgumentException(word);
      };
    }
  }
}
