package org.wavecert.reports.proof;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.structure.Blame;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.signs.Hypothesis;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.TheoryKind;

/**
 * Why a theorem from the signs in the equations does not apply: the hypothesis, and the term to
 * blame.
 */
public final class Obstacles {
  private Obstacles() {}

  /** A sentence for each conclusion that is missing. */
  public static List<String> of(Findings f) {
    Set<String> sentences = new LinkedHashSet<>();
    Set<CheckKind> named = new HashSet<>();
    boolean steep = f.rests(Theorem.Name.STEEP);
    for (Application attempt : SignTheory.of(f).attempts()) {
      String lost =
          switch (attempt.theorem().name()) {
            case ALL_SPEEDS ->
                f.conclusion().allSpeeds() || steep ? "" : "A wave at every speed from c* up";
            case NO_SLOWER ->
                f.conclusion().outbreak() == Fate.SPREADS ? "" : "That an outbreak spreads";
            case NO_FASTER ->
                steep || OrderTheory.of(f).boundsOutbreaks()
                    ? ""
                    : "That an outbreak is no faster than c*";
            case DIES_OUT -> steep ? "" : "That an outbreak dies out";
            default -> "";
          };
      attempt.hypotheses().stream()
          .filter(check -> !check.proved() && !lost.isEmpty())
          .flatMap(check -> SignTheory.of(f).hypothesis(check.kind()).stream())
          .findFirst()
          .filter(
              open ->
                  named.add(
                      open.check().kind() == TheoryKind.STRUCTURE_SUBLINEAR_OUTBREAK
                              && named.contains(TheoryKind.STRUCTURE_SUBLINEAR)
                          ? TheoryKind.STRUCTURE_SUBLINEAR
                          : open.check().kind()))
          .ifPresent(
              open ->
                  sentences.add(
                      lost
                          + " is not proved, for want of "
                          + open.check().id()
                          + ": "
                          + reason(open, f.model())
                          + "."));
    }
    OrderedFronts.obstacle(f).ifPresent(sentences::add);
    return List.copyOf(sentences);
  }

  /** It says what was not shown, since the algebra refutes nothing. */
  static String reason(Hypothesis open, Model model) {
    CheckKind kind = open.check().kind();
    if (open.blame().isEmpty()) {
      return "it is not shown that "
          + (kind == TheoryKind.STRUCTURE_SIGNS
              ? "the equations are differentiable at an equilibrium ahead"
              : Wording.of(open.check().proposition()));
    }
    Blame blame = open.blame().get();
    if (blame.equals(Blame.BUDGET)) {
      return "the formulas are too long for the algebra";
    }
    ReactionSystem system = model.system();
    boolean average = blame.field() >= system.names().size();
    String field = text(Expr.name(system.fields().get(blame.field())), model);
    String term =
        text(blame.term(), model) + (average ? ", within " : ", in the equation of ") + field + ",";
    if (!(kind instanceof TheoryKind own)) {
      return term + " is not shown to be a multiple of " + field + " or a gain";
    }
    return switch (own) {
      case STRUCTURE_SIGNS ->
          term
              + " is not shown to be Lipschitz and to keep "
              + (average ? "it" : field)
              + " from going negative";

      case STRUCTURE_RELAXATION, STRUCTURE_RECOVERY ->
          term + " is not shown to bring " + field + " back to its value ahead";
      case STRUCTURE_WIND ->
          field + " moves at " + text(blame.term(), model) + ", which is not shown to be below c*";
      case STRUCTURE_BOUNDED -> term + " is not shown to leave " + field + " bounded";
      default -> term + " is not shown to stay below its linearisation";
    };
  }

  /** With each average as it could be typed. */
  static String text(Expr formula, Model model) {
    Map<String, Expr> typed = new HashMap<>();
    for (ReactionSystem.Average average : model.system().averages()) {
      Expr argument = Rewriting.replace(average.argument(), typed);
      Kernel<Expr> kernel = average.kernel();
      Expr call =
          kernel.space().shape() == Shape.SHIFT
              ? Operator.SHIFT.of(
                  argument,
                  model.formulation().equations().rightward()
                      ? Folding.apply(Expr.Fn.NEG, kernel.space().value(0))
                      : kernel.space().value(0))
              : kernel.equals(Kernel.delay(kernel.time().value(0)))
                  ? Operator.DELAY.of(argument, kernel.time().value(0))
                  : new Expr.Call(
                      model.formulation().equations().kernels().entrySet().stream()
                          .filter(
                              named ->
                                  named.getValue().equals(kernel)
                                      && !named.getKey().startsWith("@"))
                          .map(Map.Entry::getKey)
                          .findFirst()
                          .orElse("kernel"),
                      List.of(argument));
      typed.put(average.name(), call);
    }
    return Words.shorten(Formulas.text(Rewriting.replace(formula, typed)));
  }
}
