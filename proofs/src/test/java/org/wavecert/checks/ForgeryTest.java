package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.formats.CertificateJson;
import org.wavecert.formats.Formulas;
import org.wavecert.formats.InputException;
import org.wavecert.interval.Enclosure;

/** Whatever is still accepted of a certificate whose text was changed at random is true. */
class ForgeryTest {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.\\[])-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?|(?<=[\\s:]\\[)-?\\d+\\.\\d+([eE][-+]?\\d+)?");
  private static final List<List<String>> WORDS =
      List.of(
          List.of("proved", "refuted", "undecided"),
          List.of("exists", "none", "not-covered", "mixed"),
          List.of("lo", "hi"),
          List.of("first", "second"),
          List.of("below", "above"),
          List.of("lower", "upper"),
          List.of("lambda_1", "lambda_2"));

  private static final List<Proof> HONEST =
      List.of(
          prove(example("two-group-recruitment"), "1.2x"),
          prove(example("two-group-latent"), "0.99x"),
          prove(example("exact-threshold"), "1"),
          prove(example("beddington-deangelis"), "1.001x"),
          prove(example("standard-incidence"), "1x"),
          prove(example("seir"), "1.2x"),
          prove(example("sir", "beta=0.9"), ""),
          prove(Models.incidence("S * I * (1 + 5 * I)"), ""),
          prove(
              example("beddington-deangelis")
                  .withBarriers(
                      Map.of(
                          "M",
                          Expr.of(2),
                          "A",
                          Expr.of(5),
                          "alpha",
                          Formulas.parse("0.2"),
                          "epsilon",
                          Formulas.parse("0.1"))),
              "1.2"),
          prove(Models.withRange(example("standard-incidence"), "tau", "0.9", "1.1"), "3"),
          Prover.certify(example("standard-incidence"), new SpeedChoice.Any(), 18));

  /** Changes a number by anything from an ulp to its sign, swaps a word, or drops a line. */
  static String mutate(String text, Random random) {
    int kind = random.nextInt(10);
    List<String> words = WORDS.get(random.nextInt(WORDS.size()));
    Pattern pattern =
        kind == 0
            ? Pattern.compile("(?m)^.*,\\n")
            : kind == 1 ? Pattern.compile("\"(" + String.join("|", words) + ")\"") : NUMBER;
    List<MatchResult> places = pattern.matcher(text).results().toList();
    if (places.isEmpty()) {
      return text;
    }
    // The model and the statement come first, and are short beside the witnesses.
    MatchResult place = places.get((int) (places.size() * Math.pow(random.nextDouble(), 1.5)));
    String replacement =
        kind == 0
            ? ""
            : kind == 1
                ? '"' + words.get(random.nextInt(words.size())) + '"'
                : moved(new BigDecimal(place.group()), random);
    return text.substring(0, place.start()) + replacement + text.substring(place.end());
  }

  private static String moved(BigDecimal x, Random random) {
    BigDecimal change =
        new BigDecimal(random.nextGaussian(), new MathContext(3))
            .scaleByPowerOfTen(-random.nextInt(17));
    return switch (random.nextInt(12)) {
      case 0 -> "0";
      case 1 -> x.negate().toString();
      case 2 -> x.add(BigDecimal.ONE).toString();
      default -> x.add(x.multiply(change)).toString();
    };
  }

  @net.jqwik.api.Property(tries = 500, seed = "1")
  void whatIsStillAcceptedIsTrue(@ForAll long seed) {
    Random random = new Random(seed);
    Proof honest = HONEST.get(random.nextInt(HONEST.size()));
    String text = CertificateJson.text(honest.certificate());
    for (int k = random.nextInt(3); k >= 0; k--) {
      text = mutate(text, random);
    }
    Statistics.collect(judge(text, random));
    Statistics.coverage(
        coverage -> {
          coverage.check("accepted").percentage(p -> p > 10);
          coverage.check("rejected").percentage(p -> p > 10);
        });
  }

  private static String judge(String text, Random random) {
    Certificate forged;
    try {
      forged = CertificateJson.parse(text, "forged");
    } catch (InputException damaged) {
      return "unreadable";
    }
    Verification verification = Checker.verify(forged, random.nextInt(10) == 0);
    Findings findings = verification.findings();
    Map<String, Enclosure> guesses =
        new HashMap<>(Models.named(prove(point(forged.model(), 0.5), "").findings().quantities()));
    // The oracle starts from these, and a range's enclosure of λ* is too wide a start.
    Models.named(findings.quantities()).forEach(guesses::putIfAbsent);
    // A forger could restate whatever the changed witnesses prove, so that must be true as well.
    Truth truth = new Truth(point(forged.model(), random.nextInt(3) / 2.0));
    if (findings.thresholds().hasReproductionNumber()) {
      truth.assertTrue(findings.certificate(forged.witnesses()), guesses);
    }
    if (findings.envelope().isPresent()) {
      new PaperBarriers(
              findings, Witness.first(forged.witnesses(), Witness.Barriers.class).orElseThrow())
          .assertVerdicts(findings, random, 1);
    }
    if (!verification.accepted()) {
      return "rejected";
    }
    truth.assertTrue(forged, guesses);
    assertThat(forged.checks())
        .allMatch(
            c ->
                c.verdict() == Verdict.UNDECIDED
                    || c.verdict() == Models.verdict(findings, c.id()));
    return "accepted";
  }

  /** The model with each range held at this fraction of the way. */
  private static Model point(Model model, double fraction) {
    Map<String, Parameter> fixed = new HashMap<>();
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range range) {
                fixed.put(
                    name,
                    new Parameter.Fixed(
                        range
                            .from()
                            .add(
                                range
                                    .to()
                                    .sub(range.from())
                                    .mul(Expr.of(BigDecimal.valueOf(fraction))))));
              }
            });
    return model.with(fixed);
  }
}
