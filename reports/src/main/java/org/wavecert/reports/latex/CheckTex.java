package org.wavecert.reports.latex;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.TheoryKind;

/** Each check as mathematics, with the lemma or hypothesis of a paper that it is. */
public final class CheckTex {
  private static final int MOST_TERMS = 64;
  private static final int LONGEST = 1500;

  private static final Set<CheckKind> WITH_NAMES =
      Set.of(
          TheoryKind.STRUCTURE_SUBLINEAR,
          TheoryKind.STRUCTURE_SUBLINEAR_OUTBREAK,
          TheoryKind.STRUCTURE_SIGNS,
          TheoryKind.STRUCTURE_RELAXATION,
          TheoryKind.STRUCTURE_RECOVERY,
          TheoryKind.STRUCTURE_BOUNDED,
          TheoryKind.STRUCTURE_SEED);

  private CheckTex() {}

  public static String relation(Set<Side> sides) {
    return relation(Side.symbol(sides));
  }

  private static String relation(String symbol) {
    return symbol.replace("≤", "\\le ").replace("≥", "\\ge ").replace("?", "\\gtrless ");
  }

  /** For TeX's mathematics mode. A user's names are escaped. */
  public static String of(Proposition p, Model model) {
    // A paper's hypotheses are in its model's letters, and these kinds hold a user's names.
    boolean mixed =
        WITH_NAMES.contains(p.kind())
            || Group.of(p.kind()) == Group.HYPOTHESIS
            || p.kind().namesCompartment()
            || Group.of(p.kind()) == Group.MONOTONE;
    return mixed || Forms.family(model).isNamed()
        ? statement(p, model)
        : Lettering.ours(statement(p, model), model);
  }

  private static String reactions(Model model) {
    return names(model, Species::infected, Lettering.ours("F", model) + "_{%s}");
  }

  /** Some compartments, each in a pattern; of many, the first and the last. */
  private static String names(Model model, Predicate<Species> chosen, String pattern) {
    List<String> all =
        model.system().compartments().stream()
            .filter(chosen)
            .map(c -> pattern.replace("%s", Tex.name(c.name())))
            .toList();
    return all.isEmpty()
        ? "\\text{any others}"
        : all.size() > 6
            ? all.get(0) + ", \\dots, " + all.get(all.size() - 1)
            : String.join(", ", all);
  }

  private static String statement(Proposition p, Model model) {
    return p.kind() instanceof CoreKind core
        ? statement(core, p.arguments())
        : statement((TheoryKind) p.kind(), p, model);
  }

  private static String statement(CoreKind kind, List<String> a) {
    return switch (kind) {
      case AHEAD_EQUILIBRIUM -> "F(U^0) = 0";
      case SYSTEM_SLOPES -> "F \\text{ is differentiable at } U^0";
      case SYSTEM_COOPERATIVE ->
          "\\text{each term of } \\Theta \\text{ off the diagonal or under a kernel is} \\ge 0";
      case SYSTEM_NEW -> "\\text{each term of } N \\text{ is} \\ge 0";
      case SYSTEM_M_MATRIX -> "(N - \\Theta)(0,0) \\text{ is a nonsingular M-matrix}";
      case SYSTEM_IRREDUCIBLE -> "\\Theta \\text{ is irreducible}";
      case SYSTEM_MOVES ->
          "\\text{some } D_i > 0 \\text{, or a term of } \\Theta \\text{ has a shift or a spatial kernel}";
      case THRESHOLD_GROWTH -> "\\sigma(0,0) " + relation(a.get(0)) + " 0";
      case STRUCTURE_GAINS ->
          "F_i = (\\text{a rate})\\,u_i + \\textstyle\\sum (\\text{a coefficient} \\ge 0)\\,\\mathcal K * u_j";
      case STRUCTURE_DRIFT -> "D_i > 0 \\text{ or } a_i \\ne c";
      case STRUCTURE_DRIFT_BELOW -> "D_i > 0 \\text{ or } a_i \\notin (0, c^*)";
      case LINEAR_SLOPES -> "\\partial_I g(S^0,0) \\ge 0";
      case LINEAR_M_MATRIX -> "\\operatorname{diag}(r) - T \\text{ is a nonsingular M-matrix}";
      case LINEAR_IRREDUCIBLE -> "N + T \\text{ is irreducible and } N \\ne 0";
      case LINEAR_MOVES ->
          "\\text{some } D_i > 0 \\text{, or a term of } N \\text{ has a spatial kernel}";
      case ENCLOSURE_R0 -> "R_0 = \\rho(0,0)";
      case ENCLOSURE_C_STAR ->
          "c^* = \\min\\{c : \\sigma(\\lambda,c) \\le 0 \\text{ for some } \\lambda > 0\\}";
      case ENCLOSURE_LAMBDA_1 ->
          "\\sigma(\\lambda_1,c) = 0,\\quad \\sigma(\\lambda,c) > 0 \\text{ on } [0,\\lambda_1)";
      case THRESHOLD_R0 -> "R_0 " + relation(a.get(0)) + " 1";
      case THRESHOLD_SPEED -> "c " + relation(a.get(0)) + " c^*";
      case CONTRACTION_ENDS -> "\\bar U(-\\infty) = U^0,\\quad F(\\bar U(+\\infty)) = 0";
      case CONTRACTION_DEFECT ->
          "\\|\\mathrm{Id} - \\Phi'(U)B\\| \\le \\theta < 1 \\text{ for every } U \\text{ in the tube}";
      case CONTRACTION_RESIDUAL ->
          "\\bar U + Bf \\text{ lies in the tube if } \\|f\\| \\le \\|\\Phi(\\bar U)\\|/(1-\\theta)";
      case CONTRACTION_POSITIVE -> "U \\ge 0,\\ \\text{and the infected are positive}";
    };
  }

  private static String statement(TheoryKind kind, Proposition p, Model model) {
    List<String> a = p.arguments();
    boolean own = !Forms.ownBarriers(model).isEmpty();
    return switch (kind) {
      case HYPOTHESIS_A ->
          "d_{S,i} \\ge d_{I,i} > 0,\\quad \\text{recruitment}_i,\\ \\beta_{ij},\\ \\delta_i,\\ r_i > 0";
      case HYPOTHESIS_SURVIVAL -> "\\epsilon_i > 0";
      case HYPOTHESIS_A1 -> "J(y,s) = J(-y,s) \\ge 0,\\ \\iint J = 1";
      case HYPOTHESIS_A2 ->
          "\\hat J(\\lambda,c) < \\infty,\\quad d_2\\lambda^2 - c\\lambda + \\beta\\hat J \\to \\infty";
      case HYPOTHESIS_A3 ->
          "\\iint J e^{\\mu|y-cs|} < \\infty,\\ \\iint J e^{\\mu s} < \\infty \\text{ for some } \\mu > 0";
      case HYPOTHESIS_A4 -> "\\iint sJ < \\infty";
      case HYPOTHESIS_A5 -> "J(y,s) = 0 \\text{ for } |y| \\ge K";
      case ENCLOSURE_BLOCKS -> "\\text{each growing block of } \\Theta \\text{ has its own } c^*";
      case STRUCTURE_STRICT ->
          "F_i(U) < (F'(U^0)\\,u)_i \\text{ for some } i \\text{, where } u > 0";
      case STRUCTURE_SUBLINEAR -> reactions(model) + " \\le \\text{the linearisation, in waves}";
      case STRUCTURE_SUBLINEAR_OUTBREAK ->
          reactions(model) + " \\le \\text{the linearisation, in outbreaks}";
      case STRUCTURE_SIGNS ->
          "\\text{Lipschitz, and } " + names(model, c -> true, "%s") + " \\text{ stay} \\ge 0";
      case STRUCTURE_RELAXATION ->
          names(model, c -> !c.infected(), "%s")
              + " \\text{ do not stray where } "
              + names(model, Species::infected, "%s")
              + " = 0";
      case STRUCTURE_RECOVERY ->
          names(model, c -> !c.infected(), "%s") + " \\text{ return at a positive rate}";
      case STRUCTURE_WIND -> "c^* > \\text{each drift that it must outrun}";
      case STRUCTURE_ATTAINED ->
          "c^* > 0,\\quad \\sigma(\\lambda,c^*) = 0 \\text{ for some } \\lambda > 0";
      case STRUCTURE_BOUNDED -> names(model, c -> true, "%s") + " \\text{ are bounded in a wave}";
      case STRUCTURE_SEED ->
          "\\text{one of } "
              + names(model, Species::infected, "%s")
              + " \\text{ moves forward on its own}";
      case ENCLOSURE_OUTBREAK -> "\\text{an exponential outruns a linear bound}";
      case INCIDENCE_KERNELS -> "\\text{each kernel with a pole is part of } \\Theta";
      case ENCLOSURE_ENDEMIC -> "\\text{a positive constant solution exists}";
      case MONOTONE_R0, MONOTONE_C_STAR ->
          (p.kind() == TheoryKind.MONOTONE_R0 ? "R_0" : "c^*")
              + "\\text{ is strictly "
              + a.get(0)
              + " in }"
              + Tex.name(a.get(1));
      case INCIDENCE_LIPSCHITZ ->
          "g \\text{ is Lipschitz on bounded parts of } [0,S^0] \\times [0,\\infty)";
      case INCIDENCE_VANISHES -> "g(S,0) = g(0,I) = 0";
      case INCIDENCE_MONOTONE -> "\\partial_S g \\ge 0,\\quad \\partial_I g \\ge 0";
      case INCIDENCE_SUBLINEAR -> "g(S,I) \\le \\partial_I g(S^0,0)\\, I";
      case INCIDENCE_SMOOTH ->
          "\\partial_S\\partial_I g,\\ \\partial_I^2 g \\text{ are bounded near } (S^0,0)";
      case BARRIER_UPPER, TUBE_UPPER -> inequality(a.get(0), model, true);
      case BARRIER_LOWER, TUBE_LOWER -> inequality(a.get(0), model, false);
      case BARRIER_ORDER ->
          own
              ? "0 \\le \\underline{u} \\le \\overline{u}"
              : "0 \\le \\underline{S} \\le \\overline{S} \\le S^0,\\quad 0 \\le \\underline{I} \\le \\overline{I}";
      case BARRIER_CORNERS ->
          "\\overline{u}'(\\xi-) \\ge \\overline{u}'(\\xi+),\\quad \\underline{u}'(\\xi-) \\le \\underline{u}'(\\xi+)";
      case BARRIER_NONTRIVIAL ->
          own
              ? "\\overline{u}(-\\infty) = \\underline{u}(-\\infty) = u^0,\\quad \\underline{u} \\not\\equiv 0 \\text{ for some infected } u"
              : "\\overline{I}(-\\infty) = 0,\\quad \\underline{S}(-\\infty) = S^0,\\quad \\underline{I} \\not\\equiv 0";
      case BARRIER_CONTINUOUS ->
          "\\overline{u}(\\xi-) = \\overline{u}(\\xi+),\\quad \\underline{u}(\\xi-) = \\underline{u}(\\xi+)";
      case BARRIER_LIPSCHITZ ->
          "F \\text{ is Lipschitz on bounded sets between } \\underline{u} \\text{ and } \\overline{u}";
      case BARRIER_DRIFT -> "d_k > 0 \\text{ or } a_k \\ne c";
      case BARRIER_BOUNDED ->
          "\\sup \\overline{u} < \\infty \\text{, or the equations bound the wave}";
      case TUBE_ORDER ->
          "\\max(\\underline{u}_h, \\underline{u}) \\le \\min(\\overline{u}_h, \\overline{u})";
      case ENCLOSURE_SLOPES ->
          "\\partial Q/\\partial p \\text{ is enclosed for every parameter } p";
      case RANGE_SPEED ->
          "c^* \\le "
              + Tex.number(new BigDecimal(a.get(0)))
              + " \\text{ wherever the infection spreads}";
      case CONTRACTION_SPEED -> "|s| < \\delta \\text{ at } c = \\bar c \\pm \\delta";
      case ORDER_COOPERATIVE ->
          "\\pm\\partial F_j/\\partial U_k \\ge 0 \\text{ between } U^0 \\text{ and } U^+, \\text{ for } j \\ne k";
      case ORDER_BETWEEN ->
          "U \\text{ lies between } U^0 \\text{ and } U^+, \\text{ with a supersolution on its tails}";
      case ORDER_STABLE -> "\\text{that supersolution is constant ahead}";
      case ORDER_ALONE -> "U^+ \\text{ is the only equilibrium there whose infected are positive}";
      case ORDER_BEYOND ->
          "\\text{a wave can leave them only past } U^+ \\text{, where order is kept too}";
      case ORDER_ISOLATED -> "\\det F'(U^0) \\ne 0";
      case ORDER_WIND -> "\\text{the front advances, and outruns each drift that it must}";
      case TUBE_ENDS ->
          "\\underline{u}_h \\le \\underline{u},\\quad \\overline{u}_h \\ge \\overline{u} \\text{ on the first and the last cell}";
      case HYPOTHESIS_POSITIVE, RANGE_MIXED, RANGE_MIXED_ANSWERS -> "\\text{" + Wording.of(p) + "}";
    };
  }

  private static boolean isInfected(String name, Model model) {
    return model.system().isInfected(model.system().place(name));
  }

  /**
   * The model's own equation for a barrier. That of a susceptible takes the other side's infected.
   */
  private static String inequality(String name, Model model, boolean above) {
    Equations equations = model.formulation().equations();
    Expr rate = equations.rates().get(name);
    if (!Forms.ownBarriers(model).isEmpty()) {
      String u = (above ? "\\overline{" : "\\underline{") + Tex.name(name) + "}";
      return Lettering.ours("d\\,#'' - (c - a)\\,#' + F(#, U) ", model).replace("#", u)
          + (above ? "\\le" : "\\ge")
          + Lettering.ours(" 0 \\text{ for all } U \\text{ between the barriers}", model);
    }
    if (rate == null || equations.terms().size() > MOST_TERMS) {
      return general(name, model, above);
    }
    UnaryOperator<String> symbols =
        symbol -> {
          if (model.system().place(symbol) < 0) {
            return Tex.name(symbol);
          }
          boolean own = isInfected(name, model) || !isInfected(symbol, model);
          return (above == own ? "\\overline{" : "\\underline{") + Tex.name(symbol) + "}";
        };
    Expr whole = equations.inlining().of(rate);
    String tex =
        Tex.inWave(whole, symbols)
            + " - c\\,"
            + symbols.apply(name)
            + "'"
            + (above ? " \\le 0" : " \\ge 0");
    return tex.length() > LONGEST ? general(name, model, above) : tex;
  }

  /** In the symbols of the general form, for an equation that is too long to read. */
  private static String general(String name, Model model, boolean above) {
    String own = above ? "\\overline" : "\\underline";
    String other = above ? "\\underline" : "\\overline";
    String equation =
        isInfected(name, model)
            ? "D#I'' - c#I' - r#I + T#I + \\textstyle\\sum s\\,L*g(#S, C*#I)"
            : "d#S'' - c#S' + \\mu(S^0 - #S) - \\textstyle\\sum g(#S, C*@I)";
    return Tex.name(name)
        + "\\colon\\ "
        + equation
            .replace("#S", own + "{S}")
            .replace("#I", own + "{I}")
            .replace("@I", other + "{I}")
        + (above ? " \\le 0" : " \\ge 0");
  }

  /** Empty for one of our own. A paper's lemmas are named only if its hypotheses hold. */
  public static String source(Proposition p, Findings findings) {
    if (Group.of(p.kind()) == Group.HYPOTHESIS) {
      String label = p.id().substring(p.id().indexOf('.') + 1);
      return label.startsWith("A")
          ? "(" + label + ")"
          : p.kind() == TheoryKind.HYPOTHESIS_POSITIVE ? "the paper's setting" : "";
    }
    int place =
        List.of(
                TheoryKind.BARRIER_UPPER,
                TheoryKind.BARRIER_LOWER,
                TheoryKind.BARRIER_ORDER,
                TheoryKind.BARRIER_CORNERS)
            .indexOf(p.kind());
    if (place < 0 || !findings.paperApplies() || !Forms.ownBarriers(findings.model()).isEmpty()) {
      return "";
    }
    Family family = Forms.family(findings.model());
    String lemma =
        lemmas(family)
            .get(
                place < 2 && !isInfected(p.arguments().get(0), findings.model())
                    ? place
                    : place + 2);
    boolean critical = findings.speed().orElse(null) instanceof Speed.Critical;
    boolean treatsCritical = family == Family.STANDARD_INCIDENCE || family == Family.NONLOCAL_DELAY;
    return lemma.isEmpty() || critical == treatsCritical
        ? lemma
        : lemma + ", carried over to c " + (critical ? "=" : ">") + " c*";
  }

  /** For S̄, S̲, Ī and I̲, then the ordering and the corners. */
  private static List<String> lemmas(Family family) {
    return switch (family) {
      case SIR_RECRUITMENT -> List.of("Theorem 2.8", "Lemma 2.6", "Lemma 2.5", "Lemma 2.7", "", "");
      case SIR_LATENT -> List.of("Theorem 3.7", "Lemma 3.5", "Lemma 3.4", "Lemma 3.6", "", "");
      case BEDDINGTON_DEANGELIS ->
          List.of("Lemma 2.7", "Lemma 2.5", "Lemma 2.4", "Lemma 2.6", "", "Lemma 2.7");
      case STANDARD_INCIDENCE ->
          List.of("Lemma 2.1", "Lemma 2.3", "Lemma 2.2", "Lemma 2.4", "", "");
      case NONLOCAL_DELAY ->
          List.of(
              "Lemma 3.1 (1)",
              "Lemma 3.1 (3)",
              "Lemma 3.1 (2)",
              "Lemma 3.1 (4)",
              "Lemma 2.2 (i)",
              "Lemma 2.2 (iii)");
      case GENERAL, SYSTEM -> Collections.nCopies(6, "");
    };
  }
}
