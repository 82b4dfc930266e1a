package org.wavecert.formats.claim;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Conditions;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.tree.Node;
import org.wavecert.formats.tree.TomlReader;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Tolerance;

/** A file of claims, with every model that it names read and every name looked up. */
public record ClaimsFile(Path path, String title, List<Claim> claims) {

  private static final List<String> KINDS =
      List.of(
          "printed",
          "decreasing",
          "increasing",
          "wave",
          Conclusions.ALL_SPEEDS,
          Conclusions.OUTBREAK,
          Conclusions.FRONT_KIND,
          Conclusions.KEEPS_ORDER,
          "check",
          "holds",
          "possible",
          "nonmonotone",
          "from",
          "table");

  private static final Tolerance TABLE = new Tolerance(new BigDecimal("1e-6"), true);
  private static final List<String> OTHER_KEYS =
      List.of(
          "id",
          "source",
          "statement",
          "note",
          "model",
          "set",
          "rounded",
          "speed",
          "barriers",
          "quantity",
          "at",
          "abs_tolerance",
          "rel_tolerance",
          "expect");

  public static ClaimsFile read(Path file, ClaimModels models) {
    Node root = TomlReader.read(file, "claims file");
    if (root.get("claim").isEmpty() && root.get("model").isPresent()) {
      throw root.error("this is a model file; a claims file has [[claim]] tables that name one");
    }
    root.allow("title", "claim");

    Map<String, Claim> claims = new LinkedHashMap<>();
    for (Node node : root.require("claim").items()) {
      node.allow(Stream.concat(KINDS.stream(), OTHER_KEYS.stream()).toList());
      Claim claim = claim(file, node, models);
      if (claims.put(claim.id(), claim) != null) {
        throw node.require("id")
            .error(Words.quote(claim.id()) + " is the id of an earlier claim too");
      }
    }
    if (claims.isEmpty()) {
      throw root.error("there is no [[claim]] in it");
    }
    String title = root.get("title").map(Node::string).orElse(String.valueOf(file.getFileName()));
    return new ClaimsFile(file, title, List.copyOf(claims.values()));
  }

  /** The file's name without its ending. */
  public String stem() {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static ModelFile withSettings(Node claim, ModelFile base) {
    ModelFile set = claim.get("set").map(base::set).orElse(base);
    ModelFile ranged =
        claim.get("rounded").map(names -> RoundedInputs.widen(set, names)).orElse(set);
    return claim.get("barriers").map(ranged::withBarriers).orElse(ranged);
  }

  private static Claim claim(Path file, Node node, ClaimModels models) {
    String id = node.require("id").string();
    if (id.isBlank()) {
      throw node.require("id").error("must not be empty");
    }
    Supplier<ModelFile> set = () -> withSettings(node, models.named(file, node.require("model")));
    ModelFile model = set.get();
    List<String> kinds = KINDS.stream().filter(key -> node.get(key).isPresent()).toList();
    if (kinds.size() != 1) {
      throw node.error(
          "a claim has just one of "
              + Words.list(KINDS)
              + (kinds.isEmpty() ? "" : ", but this one has " + Words.list(kinds)));
    }
    String kind = kinds.get(0);
    Node body = node.require(kind);
    Assertion assertion = assertion(node, kind, body, model);
    Supplier<ModelFile> builder = set;
    if (assertion instanceof Assertion.Monotone monotone) {
      model = ranged(model, monotone, body);
      builder = () -> ranged(set.get(), monotone, body);
    }
    boolean quantity =
        assertion instanceof Assertion.Printed || assertion instanceof Assertion.Monotone;
    refuse(node, "quantity", !quantity, "goes with printed, increasing or decreasing");
    boolean tolerant =
        List.of("printed", "from", "table").contains(kind)
            || (assertion instanceof Assertion.Holds holds && Conditions.hasEquality(holds.text()));
    for (String key : List.of("abs_tolerance", "rel_tolerance")) {
      refuse(node, key, !tolerant, "goes with printed, from, table, or a condition with =");
    }
    refuse(
        node,
        "rounded",
        !(assertion instanceof Assertion.Printed
            || assertion instanceof Assertion.Holds
            || assertion instanceof Assertion.Answer
            || List.of(Conclusions.ALL_SPEEDS, Conclusions.OUTBREAK).contains(kind)),
        "goes with printed, holds, possible, wave, all_speeds or outbreak");
    refuse(node, "speed", kind.equals("table"), "has no bearing on a table");
    refuse(node, "at", !assertion.quantities().contains(Quantity.RHO), "goes with a claim on rho");
    refuse(node, "speed", assertion instanceof Assertion.Monotone, "has no bearing on R0 or c*");
    refuse(node, "barriers", node.get("speed").isEmpty(), "are judged at a speed: add one");
    lookUp(assertion, node, quantity ? node.require("quantity") : body, model.model());
    Optional<Path> data =
        Optional.of(body)
            .filter(key -> kind.equals("from") || kind.equals("table"))
            .map(name -> ClaimModels.file(file, name));
    return new Claim(
        id,
        data,
        node.get("source").map(Node::string).orElse(""),
        node.get("statement").map(Node::string).orElse(""),
        node.get("note").map(Node::string).orElse(""),
        models.lazy(node, builder),
        node.get("speed"),
        node.get("at").map(ClaimsFile::at),
        assertion,
        node.get("expect")
            .map(e -> e.choice(List.of(Verdict.values()), Verdict::label))
            .orElse(Verdict.PROVED),
        node);
  }

  private static void refuse(Node claim, String key, boolean misplaced, String problem) {
    if (misplaced && claim.get(key).isPresent()) {
      throw claim.require(key).error(problem);
    }
  }

  private static Assertion assertion(Node claim, String kind, Node body, ModelFile model) {
    Set<String> names = model.model().parameters().keySet();
    return switch (kind) {
      case "printed" -> printed(claim, body, names);
      case "wave" ->
          new Assertion.Answer(
              body.choice(
                  List.of(Wave.EXISTS, Wave.NONE, Wave.NOT_COVERED, Wave.MIXED), Wave::label));
      case "check" -> new Assertion.Passes(body.string());
      case Conclusions.ALL_SPEEDS, Conclusions.KEEPS_ORDER -> {
        if (!body.bool()) {
          throw body.error(
              "a claim states that it holds: write true, and for the opposite add expect = \"refuted\"");
        }
        yield new Assertion.Passes(kind);
      }
      case Conclusions.OUTBREAK ->
          new Assertion.Passes(
              kind + "." + body.choice(List.of(Fate.SPREADS, Fate.DIES_OUT), Fate::label).label());
      case Conclusions.FRONT_KIND ->
          new Assertion.Passes(
              kind + "." + body.choice(List.of(FrontKind.values()), FrontKind::label).label());
      case "nonmonotone" ->
          new Assertion.Turns(
              atSpeed(claim, body).choice(model.model().system().names(), name -> name));
      case "from" ->
          new Assertion.Profile(
              atSpeed(claim, body).string(),
              tolerance(claim)
                  .orElseThrow(
                      () ->
                          body.error(
                              "say how near the profile must be, as in rel_tolerance = 1e-4")));
      case "table" -> new Assertion.Table(body.string(), tolerance(claim).orElse(TABLE));
      case "holds", "possible" -> {
        String text = body.string();
        Optional<Tolerance> tolerance = tolerance(claim);
        yield new Assertion.Holds(
            placed(body, () -> Conditions.parse(text, tolerance, names)),
            text,
            tolerance,
            kind.equals("possible"));
      }
      default -> {
        body.allow("in", "from", "to");
        String typed = body.require("in").string();
        List<String> entries = placed(body.require("in"), () -> model.entries(typed));
        String name = entries.size() == 1 ? entries.get(0) : typed.replace(" ", "");
        yield new Assertion.Monotone(
            claim
                .require("quantity")
                .choice(List.of(Ranges.Threshold.values()), Ranges.Threshold::label),
            name,
            entries.get(0),
            kind.equals("increasing"),
            body.require("from").formula(names),
            body.require("to").formula(names));
      }
    };
  }

  private static <T> T placed(Node place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw e.at(place.place());
    }
  }

  private static Assertion.Printed printed(Node claim, Node body, Set<String> names) {
    BigDecimal value = body.decimal();
    BigDecimal tolerance =
        tolerance(claim).map(t -> t.around(value)).orElse(BigDecimal.valueOf(5, value.scale() + 1));
    return new Assertion.Printed(
        claim.require("quantity").formula(names),
        body.text().strip(),
        value,
        tolerance,
        claim.get("rounded").isPresent());
  }

  private static Optional<Tolerance> tolerance(Node claim) {
    Optional<Tolerance> absolute =
        claim.get("abs_tolerance").map(t -> new Tolerance(nonNegative(t), false));
    refuse(claim, "rel_tolerance", absolute.isPresent(), "give either this or abs_tolerance");
    return absolute.or(
        () -> claim.get("rel_tolerance").map(t -> new Tolerance(nonNegative(t), true)));
  }

  private static Node atSpeed(Node claim, Node body) {
    if (claim.get("speed").isEmpty()) {
      throw body.error("a profile depends on the speed: add one, as in speed = \"1.2x\"");
    }
    return body;
  }

  private static BigDecimal nonNegative(Node node) {
    if (node.decimal().signum() < 0) {
      throw node.error("must not be negative");
    }
    return node.decimal();
  }

  private static Claimed.At at(Node table) {
    table.allow("lambda", "speed");
    return new Claimed.At(
        nonNegative(table.require("lambda")), nonNegative(table.require("speed")));
  }

  /** A bare name, such as d_I, moves all its entries together. */
  private static ModelFile ranged(ModelFile model, Assertion.Monotone claim, Node body) {
    String first = claim.parameter();
    Node settings = Node.root(body.place());
    settings.setTable();
    Node range = settings.put(first, 0);
    range.setTable();
    range.put("from", 0).set(body.require("from").text());
    range.put("to", 0).set(body.require("to").text());
    ModelFile one = model.set(settings);
    if (!one.model().constants().positive(claim.to().sub(claim.from()))) {
      throw body.error("'from' must be less than 'to'");
    }
    List<String> others = new ArrayList<>(model.entries(claim.name()));
    others.remove(first);
    return placed(body, () -> one.set(Lists.map(others, entry -> entry + "=" + first)));
  }

  private static void lookUp(Assertion assertion, Node claim, Node place, Model model) {
    Set<String> known = new LinkedHashSet<>(Lists.map(Quantities.all(model), Quantity::label));
    known.addAll(model.parameters().keySet());
    for (String name : assertion.names()) {
      if (!known.contains(name)) {
        throw place.error(Names.unknown(name, known));
      }
    }
    for (Quantity quantity : assertion.quantities()) {
      if (quantity.equals(Quantity.RHO) && model.parameters().containsKey(quantity.label())) {
        throw place.error("'rho' is both a quantity and a parameter here; rename the parameter");
      }
      if (Needs.of(quantity.kind()) == Needs.POINT && claim.get("at").isEmpty()) {
        throw place.error(quantity + " needs its point, as in at = { lambda = 1, speed = 2 }");
      }
      boolean atSpeed =
          Needs.of(quantity.kind()) == Needs.SPEED || Needs.of(quantity.kind()) == Needs.FRONT;
      if (atSpeed
          && claim.get("speed").isEmpty()
          && !assertion.quantities().contains(Quantity.FRONT_SPEED)) {
        throw place.error(quantity + " depends on the speed: add one, as in speed = \"1.2x\"");
      }
    }
  }
}
