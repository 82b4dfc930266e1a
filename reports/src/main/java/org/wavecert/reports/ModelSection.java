package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Equations.Flow;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Equations.Share;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Incidence;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.Shape;

/** A model's equations as they were understood, so that a modelling slip can be seen. */
public final class ModelSection {
  /** A browser typesets this many formulas at once without a wait, and a reader reads no more. */
  private static final int MOST = 64;

  private final Equations<Expr> equations;
  private final List<Text> kernels = new ArrayList<>();

  private ModelSection(Equations<Expr> equations) {
    this.equations = equations;
  }

  /** {@code toml} is the model as a file, with any overrides. */
  public static Section of(Model model, String toml) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "This is the system that was understood from the %s model. A wave is a solution that depends on $\\xi = x + ct$ alone and is disease-free at $\\xi = -\\infty$.",
            Text.code(model.family().label())));
    if (model.equations().infections().size() <= MOST) {
      new ModelSection(model.equations()).describe(blocks);
    } else {
      blocks.add(
          Block.paragraph(
              "Its %s infections are too many to typeset: the model file below has them all.",
              model.equations().infections().size()));
    }
    List<String> values = parameters(model);
    if (!values.isEmpty()) {
      blocks.add(
          Block.paragraph(
              "The parameters are exact: %s.",
              Text.join(";\u2002 ", Lists.map(values, Text::math))));
    }
    blocks.add(new Block.Listing("The model file, as it was read", toml, true));
    return new Section("model", "The model", blocks);
  }

  /** Each parameter with its value, in TeX; none if they are too many to read. */
  static List<String> parameters(Model model) {
    List<String> values = new ArrayList<>();
    if (model.parameters().size() <= 2 * MOST) {
      model
          .parameters()
          .forEach(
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

  private void describe(List<Block> blocks) {
    List<Infection<Expr>> infections = equations.infections();
    List<String> incidences = Lists.tabulate(infections.size(), this::incidence);
    List<String> arrivals =
        Lists.tabulate(
            infections.size(),
            e -> smoothed(infections.get(e).latency(), symbol("F", e), symbol("L", e)));
    List<String> lines = Lists.tabulate(equations.susceptible().size(), this::susceptible);
    for (int i = 0; i < equations.infected().size() + equations.removed().size(); i++) {
      lines.add(target(i, arrivals));
    }
    blocks.add(new Block.Formulas(lines));
    blocks.add(
        Block.paragraph(
            infections.size() == 1
                ? "The rate of new infections is"
                : "The rates of new infections are"));
    blocks.add(new Block.Formulas(incidences));
    if (!kernels.isEmpty()) {
      blocks.add(
          Block.paragraph(
              "A kernel acts by $(\\mathcal K * u)(x,t) = \\iint \\mathcal K(y,s)\\,u(x-y,\\,t-s)\\,dy\\,ds$. %s",
              Text.join(" ", kernels)));
    }
    List<Text> levels =
        Lists.map(
            equations.susceptible(),
            s -> Text.math(Tex.name(s.name()) + " = " + Tex.formula(s.level())));
    blocks.add(
        Block.paragraph(
            "The disease-free state has %s.%s",
            Text.series(levels),
            equations.removed().isEmpty()
                ? ""
                : " Removed compartments act on nothing and take no part in a proof."));
  }

  private String symbol(String letter, int infection) {
    return "\\mathcal{"
        + letter
        + "}"
        + (equations.infections().size() == 1 ? "" : "_{" + (infection + 1) + "}");
  }

  private String incidence(int e) {
    Incidence g = equations.infections().get(e).incidence();
    String infected =
        smoothed(equations.infections().get(e).contact(), Tex.name(g.infected()), symbol("K", e));
    return symbol("F", e)
        + " = "
        + Tex.formula(g.formula(), name -> name.equals(g.infected()) ? infected : Tex.name(name));
  }

  private String susceptible(int k) {
    Equations.Susceptible<Expr> s = equations.susceptible().get(k);
    String name = Tex.name(s.name());
    StringBuilder terms = new StringBuilder();
    add(terms, "+", "\\partial_x^2 " + name, s.diffusion());
    add(terms, "+", "\\left(" + Tex.formula(s.level()) + " - " + name + "\\right)", s.turnover());
    for (int e = 0; e < equations.infections().size(); e++) {
      if (equations.infections().get(e).of() == k) {
        add(terms, "-", symbol("F", e));
      }
    }
    return equation(name, terms);
  }

  private String target(int i, List<String> arrivals) {
    Equations.Compartment<Expr> c = equations.target(i);
    String name = Tex.name(c.name());
    StringBuilder terms = new StringBuilder();
    add(terms, "+", "\\partial_x^2 " + name, c.diffusion());
    for (int e = 0; e < arrivals.size(); e++) {
      Infection<Expr> infection = equations.infections().get(e);
      for (Share<Expr> share : infection.into()) {
        if (share.to() == i) {
          add(terms, "+", arrivals.get(e), share.fraction(), infection.survival());
        }
      }
    }
    for (List<Flow<Expr>> flows : List.of(equations.transfers(), equations.shedding())) {
      for (Flow<Expr> flow : flows) {
        if (flow.to() == i) {
          add(terms, "+", Tex.name(equations.target(flow.from()).name()), flow.rate());
        }
      }
    }
    for (Flow<Expr> flow : equations.transfers()) {
      if (flow.from() == i) {
        add(terms, "-", name, flow.rate());
      }
    }
    add(terms, "-", name, c.removal());
    return equation(name, terms);
  }

  private static String equation(String name, StringBuilder terms) {
    return "\\partial_t " + name + " = " + (terms.isEmpty() ? "0" : terms);
  }

  private static void add(StringBuilder terms, String sign, String subject, Expr... coefficients) {
    StringJoiner product = new StringJoiner(" \\cdot ", "", "\\,").setEmptyValue("");
    for (Expr coefficient : coefficients) {
      if (coefficient.isZero()) {
        return;
      }
      if (!coefficient.isOne()) {
        product.add(Tex.factor(coefficient));
      }
    }
    terms
        .append(terms.isEmpty() && sign.equals("+") ? "" : " " + sign + " ")
        .append(product)
        .append(subject);
  }

  /** The subject under a kernel: as it is, delayed, or convolved with a kernel of this symbol. */
  private String smoothed(Kernel<Expr> kernel, String subject, String symbol) {
    if (kernel.space().shape() == Shape.POINT && kernel.time().shape() == Shape.FIXED) {
      Expr delay = kernel.time().value(0);
      return delay.isZero() ? subject : subject + "(x,\\,t - " + Tex.factor(delay) + ")";
    }
    kernels.add(
        Text.of("%s has %s and %s.", Text.math(symbol), law(kernel.space()), law(kernel.time())));
    return "(" + symbol + " * " + subject + ")";
  }

  private static Text law(Law<Expr> law) {
    String pattern =
        switch (law.shape()) {
          case POINT -> "no displacement";
          case GAUSSIAN -> "a Gaussian displacement of variance %s";
          case UNIFORM -> "a uniform displacement of radius %s";
          case TRIANGLE -> "a triangular displacement of radius %s";
          case FIXED -> law.value(0).isZero() ? "no delay" : "the fixed delay %s";
          case SPAN -> "a delay uniform between %s and %s";
          case GAMMA -> "a gamma-distributed delay of order %s and mean %s";
        };
    return Text.of(
        pattern, Lists.map(law.values(), value -> Text.math(Tex.formula(value))).toArray());
  }
}
