package org.wavecert.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Forms;

/** A model's equations as they were understood, so that a modelling slip can be seen. */
public final class ModelSection {
  /** A browser typesets this many formulas at once without a wait, and a reader reads no more. */
  private static final int MOST = 64;

  private ModelSection() {}

  /** {@code toml} is the model as a file, with any overrides. */
  public static Section of(Model model, String toml) {
    return of(model, toml, List.of());
  }

  /** The parameters that are {@code varied}, or their entries, are shown with no value. */
  public static Section of(Model model, String toml, List<String> varied) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "This is the system that was understood from the %s model.",
            Text.code(Forms.family(model).label())));
    blocks.addAll(statement(model, varied));
    blocks.add(
        Block.paragraph(
            "A wave is a solution that depends on %s alone, and tends to the state ahead at $\\xi = -\\infty$.",
            Text.math(
                model.formulation().equations().rightward() ? "\\xi = ct - x" : "\\xi = x + ct")));
    blocks.add(new Block.Listing("The model file, as it was read", toml, true));
    return new Section("model", "The model", blocks);
  }

  /** A name for a model that has no title. */
  public static String untitled(Model model) {
    List<String> names = List.copyOf(model.formulation().equations().rates().keySet());
    return names.size() > 6
        ? "A model of " + names.size() + " compartments"
        : (names.size() == 1 ? "An equation for " : "Equations for ")
            + Text.series(Lists.map(names, Text::plain)).plain();
  }

  /** The equations, the state ahead and the parameters. */
  public static List<Block> statement(Model model, List<String> varied) {
    List<Block> blocks = new ArrayList<>();
    Equations equations = model.formulation().equations();
    if (equations.terms().size() <= MOST) {
      describe(model, equations, blocks);
    } else {
      blocks.add(
          Block.paragraph(
              "Its %s terms are too many to typeset: the model file has them all.",
              equations.terms().size()));
    }

    Lettering.renamed(model).ifPresent(sentence -> blocks.add(new Block.Paragraph(sentence)));
    if (!varied.isEmpty()) {
      blocks.add(
          Block.paragraph(
              "The sweep varies %s.",
              Text.series(Lists.map(varied, name -> Text.math(Tex.name(name))))));
    }
    List<String> values = parameters(model, varied);
    if (!values.isEmpty()) {
      blocks.add(
          Block.paragraph(
              "The %sparameters are%s %s.",
              varied.isEmpty() ? "" : "other ",
              model.hasRanges() ? "" : " exact:",
              Text.join(";\u2002 ", Lists.map(values, Text::math))));
    } else if (model.parameters().size() > 2 * MOST) {
      blocks.add(
          Block.paragraph("Its %s parameters are in the model file.", model.parameters().size()));
    }
    return blocks;
  }

  /** Each parameter with its value, in TeX; none if they are too many to read. */
  public static List<String> parameters(Model model, List<String> without) {
    List<String> values = new ArrayList<>();
    if (model.parameters().size() <= 2 * MOST) {
      Map<String, Parameter> shown = new LinkedHashMap<>(model.parameters());
      without.forEach(
          name ->
              shown.keySet().removeIf(entry -> entry.equals(name) || entry.startsWith(name + "[")));
      shown.forEach(
          (name, value) ->
              values.add(
                  Tex.name(name)
                      + (value instanceof Parameter.Range range
                          ? " \\in ["
                              + Tex.formula(range.from())
                              + ",\\,"
                              + Tex.formula(range.to())
                              + "]"
                          : " = " + Tex.formula(((Parameter.Fixed) value).value()))));
    }
    return values;
  }

  private static void describe(Model model, Equations equations, List<Block> blocks) {
    List<String> lines = new ArrayList<>();
    equations
        .rates()
        .forEach(
            (name, rate) -> lines.add("\\partial_t " + Tex.name(name) + " = " + Tex.formula(rate)));
    blocks.add(new Block.Formulas(lines));
    if (!equations.terms().isEmpty()) {
      List<String> terms = new ArrayList<>();
      equations
          .terms()
          .forEach((name, term) -> terms.add(Tex.name(name) + " = " + Tex.formula(term)));
      blocks.add(Block.paragraph("with"));
      blocks.add(new Block.Formulas(terms));
    }
    List<Text> kernels = new ArrayList<>();
    equations
        .kernels()
        .forEach(
            (name, kernel) ->
                kernels.add(
                    Text.of(
                        "%s has %s and %s.",
                        Text.math(Tex.name(name)), law(kernel.space()), law(kernel.time()))));
    if (!kernels.isEmpty()) {
      blocks.add(
          Block.paragraph(
              Lettering.sentence(
                  "A kernel acts by $(\\mathcal K * u)(x,t) = \\iint \\mathcal K(y,s)\\,u(x-y,\\,t-s)\\,dy\\,ds$. %s",
                  model),
              Text.join(" ", kernels)));
    }
    List<Text> levels = new ArrayList<>();
    SolvedState ahead = SolvedState.of(model);
    for (Species c : model.system().compartments()) {
      boolean solved = ahead.solved().contains(model.system().place(c.name()));
      if (solved || !c.ahead().isZero()) {
        levels.add(Text.math(Tex.name(c.name()) + " = " + Tex.formula(c.ahead())));
      }
    }
    boolean removed = equations.rates().size() > model.system().names().size();
    blocks.add(
        Block.paragraph(
            ahead.solved().isEmpty()
                ? "In the state ahead %s.%s%s"
                : "In the guess at the state ahead %s.%s%s",
            levels.isEmpty()
                ? Text.of("every compartment is 0")
                : Text.of("%s, and all else is 0", Text.series(levels)),
            ahead.solved().isEmpty() ? "" : " The equilibrium that it leads to is solved for.",
            removed ? " Removed compartments act on nothing and take no part in a proof." : ""));
  }

  private static Text law(Law<Expr> law) {
    String pattern =
        switch (law.shape()) {
          case POINT -> "no displacement";
          case GAUSSIAN -> "a Gaussian displacement of variance %s";
          case UNIFORM -> "a uniform displacement of radius %s";
          case TRIANGLE -> "a triangular displacement of radius %s";
          case LAPLACE -> "a Laplace displacement of scale %s";
          case HEAT -> "diffusion at the rate %s during its delay";
          case SHIFT -> "the shift %s";
          case FIXED -> law.value(0).isZero() ? "no delay" : "the fixed delay %s";
          case SPAN -> "a delay uniform between %s and %s";
          case GAMMA -> "a gamma-distributed delay of order %s and mean %s";
        };
    return Text.of(
        pattern, Lists.map(law.values(), value -> Text.math(Tex.formula(value))).toArray());
  }
}
