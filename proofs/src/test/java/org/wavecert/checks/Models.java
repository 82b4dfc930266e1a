package org.wavecert.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;

/** Models for the tests, and honest proofs of them. */
public final class Models {
  public static final List<String> EXAMPLES =
      List.of(
          "two-group-recruitment",
          "two-group-latent",
          "beddington-deangelis",
          "standard-incidence",
          "nonlocal-delay",
          "seir",
          "host-vector",
          "rabies");

  private Models() {}

  public static ModelFile file(String name) {
    return ModelFile.read(Path.of("..", "examples", name + ".toml"));
  }

  /** An example, with settings as {@code --set} takes them. */
  public static Model example(String name, String... settings) {
    return file(name).set(List.of(settings)).model();
  }

  public static Model parse(String toml) {
    return ModelFile.parse(toml, "test").model();
  }

  public static Model withRange(Model model, String name, String from, String to) {
    return model.with(Map.of(name, new Parameter.Range(Formulas.parse(from), Formulas.parse(to))));
  }

  /** With a user's barrier constants, as {@code name=value} between spaces. */
  public static Model withConstants(Model model, String constants) {
    Map<String, Expr> given = new HashMap<>();
    for (String constant : constants.split(" ")) {
      given.put(constant.split("=")[0], Formulas.parse(constant.split("=")[1]));
    }
    return Forms.withBarriers(model, given);
  }

  /** The nonlocal-delay example with another kernel. */
  public static Model nonlocal(String space, String time) {
    return parse(
        """
        model = "nonlocal-delay"
        parameters = { d_S = 1, d_I = 1, S0 = 1, beta = 2, gamma = 0.5 }
        kernel = { space = { %s }, time = { %s } }
        """
            .formatted(space, time));
  }

  /** One susceptible compartment at level 2 and one infected, with this incidence. */
  public static Model incidence(String formula, String... infectionKeys) {
    return parse(
        """
        model = "general"
        parameters = { k = "log(2)", d = 1, r = 0.1, mu = 0.1 }
        susceptible.S = { diffusion = 1, level = 2, turnover = "mu" }
        infected.I = { diffusion = "d", removal = "r" }
        [[infection]]
        of = "S"
        by = "I"
        into = "I"
        incidence = "%s"
        %s
        """
            .formatted(formula, String.join("\n", infectionKeys)));
  }

  /** An example, or one with another kernel, whose every parameter is scaled at random. */
  public static Model random(Random random, double spread) {
    List<String> spaces =
        List.of(
            "shape = 'point'",
            "shape = 'gaussian', variance = 0.6",
            "shape = 'uniform', radius = 1.5",
            "shape = 'triangle', radius = 2");
    List<String> times =
        List.of(
            "shape = 'fixed', delay = 0.7",
            "shape = 'uniform', from = 0.2, to = 1.1",
            "shape = 'gamma', order = 2.5, mean = 0.8");
    int kind = random.nextInt(EXAMPLES.size() + 2);
    Model model =
        kind < EXAMPLES.size()
            ? example(EXAMPLES.get(kind))
            : nonlocal(spaces.get(random.nextInt(4)), times.get(random.nextInt(3)));
    Map<String, Parameter> changes = new HashMap<>();
    model
        .parameters()
        .forEach(
            (name, old) -> {
              double power =
                  name.startsWith("survival") ? -random.nextDouble() : 2 * random.nextDouble() - 1;
              changes.put(
                  name,
                  new Parameter.Fixed(
                      ((Parameter.Fixed) old)
                          .value()
                          .mul(Expr.of(rounded(Math.pow(spread, power))))));
            });
    return model.with(changes);
  }

  public static BigDecimal rounded(double x) {
    return new BigDecimal(x, new MathContext(4));
  }

  /** The speed is empty, or as {@code --speed} takes it. */
  public static Proof prove(Model model, String speed) {
    SpeedChoice choice;
    if (speed.isEmpty()) {
      choice = new SpeedChoice.Any();
    } else if (speed.endsWith("x")) {
      choice = new SpeedChoice.Multiple(new BigDecimal(speed.replace("x", "")));
    } else {
      choice = new SpeedChoice.Exactly(new Speed.Given(new BigDecimal(speed)));
    }
    return Prover.certify(model, choice, 0);
  }

  private static final Map<String, Proof> SELECTED = new HashMap<>();

  /** With the front that the equations select, which is found once. */
  public static Proof selected(Model model) {
    return SELECTED.computeIfAbsent(
        ModelWriter.toml(model),
        text ->
            FrontProver.certify(
                    model, new SpeedChoice.Selected(Map.of()), 0, FrontProver.Method.AUTO)
                .proof());
  }

  /** A certified front of the standard-incidence example at twice c*. */
  public static Proof front() {
    return FrontProver.certify(
            example("standard-incidence"),
            new SpeedChoice.Multiple(new BigDecimal("2")),
            0,
            FrontProver.Method.SANDWICH)
        .proof();
  }

  public static Envelope envelope(Proof proof) {
    return GeneralFormTheory.envelope(proof.findings()).orElseThrow();
  }

  public static <W extends Witness> W witness(Proof proof, Class<W> kind) {
    return proof.witnesses().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst()
        .orElseThrow();
  }

  /** What the proof's witnesses show when the forged one replaces its kind. */
  public static Findings forged(Proof proof, Witness forgery) {
    List<Witness> witnesses =
        Lists.map(proof.witnesses(), w -> w.getClass() == forgery.getClass() ? forgery : w);
    return Checker.check(
        Settings.of(proof.findings().model(), false), proof.findings().speed(), witnesses);
  }

  public static Verdict verdict(Findings findings, String id) {
    return findings.check(id).orElseThrow(() -> new AssertionError("no check " + id)).verdict();
  }

  public static List<BigDecimal> decimals(double... values) {
    return Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList();
  }

  public static BigDecimal times(BigDecimal x, double factor) {
    return x.multiply(BigDecimal.valueOf(factor));
  }

  /** An SEIR model whose transfer runs from the second infected compartment to the first. */
  public static Model backward() {
    return parse(
        """
        model = "general"
        susceptible.S = { diffusion = 0.5, level = 1, turnover = 0.05 }
        infected.I = { diffusion = 0.1, removal = 0.2 }
        infected.E = { diffusion = 0.5, removal = 0.05 }
        transfer = [{ from = "E", to = "I", rate = 0.2 }]
        infection = [{ of = "S", by = "I", into = "E", incidence = "1.2 * S * I / (1 + I)" }]
        """);
  }

  /** The same enclosures, by their labels. */
  public static Map<String, Enclosure> named(Map<Quantity, Enclosure> quantities) {
    Map<String, Enclosure> named = new LinkedHashMap<>();
    quantities.forEach((quantity, value) -> named.put(quantity.label(), value));
    return named;
  }

  /** Typed equations, as {@code S = …; I = …}, then any further lines of the file. */
  public static Model typed(String infected, String equations, String... more) {
    return parse(
        "model = 'system'\ninfected = ['"
            + infected.replace(" ", "', '")
            + "']\n"
            + String.join("\n", more)
            + "\n[equations]\n"
            + equations.replaceAll("\\s*(\\w+) = ([^;]*);?", "$1 = '$2'\n"));
  }
}
