package org.wavecert.formats.certificate;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Certificate.Stated;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Numbers;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Words;
import org.wavecert.formats.model.ModelReader;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * Certificates as JSON. An unknown key is refused: it could state something that nothing checks.
 *
 * <p>Reading throws {@link InvalidCertificate} for JSON that is no certificate, and a plain {@link
 * InputException} for a file that cannot be read, is not JSON or is past a limit.
 */
public final class CertificateJson {
  private static final String KIND = "certificate";
  private static final String MINIMAL = "minimal";
  private static final String LINEAR = "linear";

  private static final String THEORIES = "theories";
  private static final int FORMAT = 3;

  private static final Codec<Witness> WITNESS =
      Codec.oneOf(
          List.of(
              new Codec.Kind<>(
                  "reproduction", Witness.Reproduction.class, ThresholdCodecs::reproduction),
              new Codec.Kind<>(
                  "critical_speed", Witness.CriticalSpeed.class, ThresholdCodecs::criticalSpeed),
              new Codec.Kind<>(
                  "block_speeds", ThresholdWitness.BlockSpeeds.class, ThresholdCodecs::blockSpeeds),
              new Codec.Kind<>(
                  "outbreak", ThresholdWitness.Outbreak.class, ThresholdCodecs::outbreak),
              new Codec.Kind<>("roots", Witness.Roots.class, ThresholdCodecs::roots),
              new Codec.Kind<>("endemic", ThresholdWitness.Endemic.class, ThresholdCodecs::endemic),
              new Codec.Kind<>(
                  "counterexample",
                  SandwichWitness.Counterexample.class,
                  SandwichCodecs::counterexample),
              new Codec.Kind<>(
                  "barriers", SandwichWitness.Barriers.class, SandwichCodecs::barriers),
              new Codec.Kind<>("own_barriers", SandwichWitness.Own.class, SandwichCodecs::own),
              new Codec.Kind<>("tube", SandwichWitness.Tube.class, SandwichCodecs::tube),
              new Codec.Kind<>("whole_line", Witness.WholeLine.class, ContractionCodecs::wholeLine),
              new Codec.Kind<>("order", ThresholdWitness.Order.class, ContractionCodecs::order),
              new Codec.Kind<>("survey", RangeWitness.Survey.class, PartitionCodecs::survey),
              new Codec.Kind<>(
                  "partition", RangeWitness.Partition.class, PartitionCodecs::partition),
              new Codec.Kind<>("instance", RangeWitness.Instance.class, PartitionCodecs::instance),
              new Codec.Kind<>("bracket", RangeWitness.Bracket.class, PartitionCodecs::bracket),
              new Codec.Kind<>("rho", ClaimWitness.Rho.class, ClaimCodecs::rho),
              new Codec.Kind<>("rho_box", ClaimWitness.RhoBox.class, ClaimCodecs::rhoBox),
              new Codec.Kind<>("turn", ClaimWitness.Turn.class, ClaimCodecs::turn),
              new Codec.Kind<>("samples", ClaimWitness.Samples.class, ClaimCodecs::samples),
              new Codec.Kind<>("region", RangeWitness.Region.class, RangeCodecs::region),
              new Codec.Kind<>("mixed", RangeWitness.Mixed.class, RangeCodecs::mixed),
              new Codec.Kind<>("monotone", RangeWitness.Monotone.class, RangeCodecs::monotone)));

  private CertificateJson() {}

  public static Certificate read(Path file) {
    return of(JsonReader.read(file, KIND));
  }

  /** Whether a file is meant to be a certificate. One that is not JSON may have been. */
  public static boolean isMeant(Path file) {
    try {
      Node root = JsonReader.read(file, KIND);
      return root.isTable()
          && (root.get("witnesses").isPresent()
              || (root.get("format").isPresent() && root.get("model").isPresent()));
    } catch (InputException unreadable) {
      return true;
    }
  }

  /** {@code source} stands for the file's name in messages. */
  public static Certificate parse(String json, String source) {
    return of(JsonReader.parse(json, source, KIND));
  }

  public static String text(Certificate certificate) {
    return JsonWriter.text(data(certificate));
  }

  public static void write(Certificate certificate, Writer out) throws IOException {
    JsonWriter.write(data(certificate), out);
  }

  private static Map<String, Object> data(Certificate certificate) {
    Map<String, Object> data = new LinkedHashMap<>();
    for (Enclosure value : certificate.quantities().values()) {
      Numbers.readable(value.loText());
      Numbers.readable(value.hiText());
    }
    certificate
        .speed()
        .filter(Speed.Given.class::isInstance)
        .map(Speeds::text)
        .ifPresent(Numbers::readable);
    data.put("format", FORMAT);
    data.put("model", ModelWriter.data(certificate.model()));

    // Strings survive a tool that rewrites the file through doubles.
    data.putAll(statement(certificate, exact -> exact));
    data.put("checks", Lists.map(certificate.checks(), check -> data(check, true)));
    Claimed.of(certificate)
        .ifPresent(claim -> data.put("claim", ClaimCodecs.claimed(Set.of()).write(claim)));
    data.put(THEORIES, certificate.theories().stream().map(Theory::label).toList());
    data.put("witnesses", Lists.map(certificate.witnesses(), WITNESS::write));
    return data;
  }

  /** What a certificate states, under the keys that the commands' JSON shares with it. */
  public static Map<String, Object> statement(Certificate certificate) {
    return statement(certificate, JsonWriter.Bare::new);
  }

  private static Map<String, Object> statement(
      Certificate certificate, Function<BigDecimal, Object> number) {
    Map<String, Object> data = new LinkedHashMap<>();
    certificate.speed().ifPresent(speed -> data.put("speed", Speeds.text(speed)));
    data.put("quantities", certificate.quantities());
    data.put("wave", certificate.conclusion().wave().label());
    data.put("behind", certificate.conclusion().behind().label());
    data.put("c_star_is", certificate.conclusion().minimal() ? MINIMAL : LINEAR);
    data.put(Conclusions.ALL_SPEEDS, certificate.conclusion().allSpeeds());
    data.put(Conclusions.OUTBREAK, certificate.conclusion().outbreak().label());
    certificate
        .conclusion()
        .kind()
        .ifPresent(kind -> data.put(Conclusions.FRONT_KIND, kind.label()));
    if (certificate.front().isPresent() || certificate.conclusion().keepsOrder()) {
      data.put(Conclusions.KEEPS_ORDER, certificate.conclusion().keepsOrder());
    }
    certificate
        .front()
        .ifPresent(
            front -> {
              data.put("window", Lists.map(List.of(front.from(), front.to()), number));
              data.put("width", number.apply(front.width()));
              data.put("whole_line", front.wholeLine());
            });
    Claimed.of(certificate)
        .ifPresent(
            claim -> {
              Map<String, Object> shown = new LinkedHashMap<>(Map.of("id", claim.id()));
              shown.put("verdict", claim.verdict().label());
              shown.put("statement", Phrasing.of(claim));
              data.put("claim", shown);
            });
    data.put("checks", Lists.map(certificate.checks(), check -> data(check, false)));
    return data;
  }

  private static Map<String, Object> data(Stated check, boolean saved) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("id", check.id());
    if (saved && !check.proposition().arguments().isEmpty()) {
      data.put("arguments", check.proposition().arguments());
    }
    if (!saved) {
      data.put("statement", Wording.of(check.proposition()));
    }
    data.put("verdict", check.verdict().label());
    if (!check.counterexample().isEmpty() || check.verdict() == Verdict.REFUTED) {
      data.put("counterexample", new TreeMap<>(check.counterexample()));
    }
    return data;
  }

  private static Certificate of(Node root) {
    try {
      Node format = root.require("format");
      if (format.integer() < 1 || format.integer() > FORMAT) {
        throw format.error(
            "this release reads formats 1 to " + FORMAT + ", not " + format.integer());
      }
      root.allow(
          "format",
          "model",
          "speed",
          "quantities",
          "wave",
          "behind",
          "c_star_is",
          Conclusions.ALL_SPEEDS,
          Conclusions.OUTBREAK,
          Conclusions.FRONT_KIND,
          Conclusions.KEEPS_ORDER,
          "window",
          "width",
          "whole_line",
          "claim",
          "checks",
          THEORIES,
          "witnesses");
      Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
      root.require("quantities")
          .entries()
          .forEach(
              (name, node) ->
                  quantities.put(
                      Quantities.parse(name)
                          .orElseThrow(() -> node.error("no quantity has this name")),
                      enclosure(node)));
      Model model = model(root.require("model"));
      return new Certificate(
          model,
          root.get("speed").filter(node -> !node.isNull()).map(CertificateJson::speed),
          quantities,
          conclusion(root),
          Lists.map(root.require("checks").items(), node -> check(node, format.integer(), model)),
          front(root),
          Lists.map(root.require("witnesses").items(), WITNESS::read),
          root.get("claim").map(ClaimCodecs.claimed(model.parameters().keySet())::read),
          root.get(THEORIES).map(CertificateJson::theories).orElse(Theory.ALL));
    } catch (InputException e) {
      throw e.isPastLimit() ? e : new InvalidCertificate(e.getMessage());
    }
  }

  private static Set<Theory> theories(Node list) {
    return Set.copyOf(
        Lists.map(list.items(), node -> node.choice(List.of(Theory.values()), Theory::label)));
  }

  private static Conclusion conclusion(Node root) {
    return new Conclusion(
        root.require("wave").choice(List.of(Wave.values()), Wave::label),
        root.get("behind")
            .map(node -> node.choice(List.of(Behind.values()), Behind::label))
            .orElse(Behind.NOT_CLAIMED),
        root.get("c_star_is")
            .filter(node -> node.choice(List.of(MINIMAL, LINEAR), word -> word).equals(MINIMAL))
            .isPresent(),
        root.get(Conclusions.ALL_SPEEDS).filter(Node::bool).isPresent(),
        root.get(Conclusions.OUTBREAK)
            .map(node -> node.choice(List.of(Fate.values()), Fate::label))
            .orElse(Fate.NOT_CLAIMED),
        root.get(Conclusions.FRONT_KIND)
            .map(node -> node.choice(List.of(FrontKind.values()), FrontKind::label)),
        root.get(Conclusions.KEEPS_ORDER).filter(Node::bool).isPresent());
  }

  /** Spelling out a model file can lengthen it a few times, but no more. */
  private static Model model(Node node) {
    if (node.characters() > 8L * Limits.TOML_BYTES) {
      throw InputException.pastLimit("the model is past the limit of 1 MiB for a model file")
          .at(node.place());
    }
    return ModelReader.read(node);
  }

  /** Reads {@code {"lo": ..., "hi": ...}}. */
  public static Enclosure enclosure(Node node) {
    node.allow("lo", "hi");
    BigDecimal lo = node.require("lo").decimal();
    BigDecimal hi = node.require("hi").decimal();
    if (lo.compareTo(hi) > 0) {
      throw node.error("the lower end exceeds the upper end");
    }
    return new Enclosure(lo, hi);
  }

  private static Speed speed(Node node) {
    if (node.text().equals("critical")) {
      return new Speed.Critical();
    }
    if (!Decimals.isNumber(node.text().strip())) {
      Expr formula = node.formula();
      try {
        return Speeds.formula(formula);
      } catch (InputException e) {
        throw e.at(node.place());
      }
    }
    BigDecimal value = node.decimal();
    if (value.signum() <= 0) {
      throw node.error("must be positive");
    }
    return new Speed.Given(value);
  }

  private static Stated check(Node node, int format, Model model) {
    node.allow("id", "arguments", "statement", "verdict", "counterexample");
    Map<String, String> counterexample = new LinkedHashMap<>();
    node.get("counterexample")
        .ifPresent(
            table ->
                table.entries().forEach((key, value) -> counterexample.put(key, value.text())));
    String id = node.require("id").string();
    if (Wording.kinds(id).isEmpty()) {
      throw node.require("id").error("there is no check " + Words.quote(id));
    }
    // Format 1 has only the words. Later ones may repeat them for a reader, and then they must be
    // right.
    Optional<Node> words =
        format == 1 ? Optional.of(node.require("statement")) : node.get("statement");
    Optional<String> text = words.map(w -> Normalizer.normalize(w.string(), Normalizer.Form.NFC));
    List<String> arguments = node.get("arguments").map(Codec.STRING.list()::read).orElse(List.of());
    Proposition proposition =
        (format == 1
                ? Wording.read(id, text.orElseThrow())
                : Wording.read(id, arguments, Forms.family(model)))
            .filter(p -> text.map(Wording.of(p)::equals).orElse(true))
            .orElseThrow(
                () ->
                    words
                        .orElse(node)
                        .error("this is not what the check " + Words.quote(id) + " states"));
    Verdict verdict = node.require("verdict").choice(List.of(Verdict.values()), Verdict::label);
    // Nothing checks the rest of an undecided check, so none of its text is kept.
    return new Stated(
        proposition,
        verdict,
        verdict == Verdict.UNDECIDED ? Map.of() : Collections.unmodifiableMap(counterexample));
  }

  private static Optional<Certificate.Front> front(Node root) {
    if (Stream.of("window", "width", "whole_line").allMatch(key -> root.get(key).isEmpty())) {
      return Optional.empty();
    }
    List<Node> ends = root.require("window").items();
    if (ends.size() != 2) {
      throw root.require("window").error("must be [from, to]");
    }
    return Optional.of(
        new Certificate.Front(
            ends.get(0).decimal(),
            ends.get(1).decimal(),
            root.require("width").decimal(),
            root.get("whole_line").filter(Node::bool).isPresent()));
  }
}
