package org.wavecert.formats.certificate;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.statement.TheoryKind;

/**
 * The English of each check, as certificates hold it. It is frozen: a saved certificate is read by
 * these words, so they may be added to but never changed.
 */
public final class Wording {
  private static final String PLACE = "%s";

  private Wording() {}

  private static String pattern(CheckKind kind) {
    return kind instanceof CoreKind core ? pattern(core) : pattern((TheoryKind) kind);
  }

  private static String pattern(CoreKind kind) {
    return switch (kind) {
      case AHEAD_EQUILIBRIUM -> "the state ahead is an equilibrium";
      case SYSTEM_SLOPES -> "the equations are differentiable at the state ahead";
      case SYSTEM_COOPERATIVE ->
          "each delayed, shifted, convolved or off-diagonal term of Θ has a coefficient ≥ 0";
      case SYSTEM_NEW -> "each term of the new infections N has a coefficient ≥ 0";
      case SYSTEM_M_MATRIX -> "N − Θ at (0, 0) is a nonsingular M-matrix";
      case SYSTEM_IRREDUCIBLE -> "Θ is irreducible";
      case SYSTEM_MOVES ->
          "some infected compartment diffuses, or a term of Θ has a shift or a spatial kernel";
      case THRESHOLD_GROWTH -> "σ(0, 0) %s 0";
      case STRUCTURE_GAINS ->
          "each infected reaction is a rate times its own compartment, plus gains";
      case STRUCTURE_DRIFT -> "no infected compartment that does not diffuse has the drift c";
      case STRUCTURE_DRIFT_BELOW ->
          "no infected compartment that does not diffuse has a drift between 0 and c*";
      case LINEAR_SLOPES -> "∂g/∂I(S⁰, 0) exists and is not negative";
      case LINEAR_M_MATRIX -> "diag(r) − T is a nonsingular M-matrix";
      case LINEAR_IRREDUCIBLE -> "N + T is irreducible and N ≠ 0";
      case LINEAR_MOVES ->
          "some infected compartment diffuses, or a term of N has a spatial kernel";
      case ENCLOSURE_R0 -> "R0 = ρ(0, 0) is enclosed";
      case ENCLOSURE_C_STAR -> "c*, the least c with σ(λ, c) ≤ 0 for some λ > 0, is enclosed";
      case ENCLOSURE_LAMBDA_1 -> "λ₁, the least root of σ(·, c), is enclosed";
      case THRESHOLD_R0 -> "R0 %s 1";
      case THRESHOLD_SPEED -> "c %s c*";
      case CONTRACTION_ENDS -> "the profile joins the state ahead to an exact equilibrium";
      case CONTRACTION_DEFECT -> "the approximate inverse has a defect θ < 1 on the whole tube";
      case CONTRACTION_RESIDUAL -> "the residual is so small that the fixed point lies in the tube";
      case CONTRACTION_POSITIVE ->
          "in that solution no compartment is negative, and the infected are positive";
    };
  }

  private static String pattern(TheoryKind kind) {
    return switch (kind) {
      case HYPOTHESIS_A -> "d_S ≥ d_I > 0, and every beta, recruitment, delta and r is positive";
      case HYPOTHESIS_SURVIVAL -> "every survival is positive";
      case HYPOTHESIS_POSITIVE -> "every parameter but the delay is positive";
      case HYPOTHESIS_A1 -> "J is even in y, not negative, and has mass 1";
      case HYPOTHESIS_A2 -> "the transform of J is finite for λ > 0, and Δ(λ, c) → ∞ as λ → ∞";
      case HYPOTHESIS_A3 -> "J has an exponential moment";
      case HYPOTHESIS_A4 -> "the mean delay is finite";
      case HYPOTHESIS_A5 -> "J has compact support in y";
      case ENCLOSURE_BLOCKS -> "the speed of each growing block of Θ is enclosed";
      case STRUCTURE_SUBLINEAR ->
          "in every wave the infected reactions are at most their linearisation";
      case STRUCTURE_STRICT -> "one of them is strictly less wherever its infected are positive";
      case STRUCTURE_SIGNS ->
          "the reactions are Lipschitz, and make no compartment or average negative";
      case STRUCTURE_RELAXATION ->
          "without infected, the other compartments in turn do not move away from their values ahead";
      case STRUCTURE_RECOVERY -> "each of them returns at a positive rate";
      case STRUCTURE_WIND ->
          "c* outruns the drift of each compartment that is not infected, or does not diffuse";
      case STRUCTURE_ATTAINED -> "c* is positive, and σ(λ, c*) = 0 for some λ > 0";
      case STRUCTURE_BOUNDED -> "the equations bound every compartment of a wave";
      case STRUCTURE_SEED -> "some infected compartment diffuses, or jumps forward without delay";
      case STRUCTURE_SUBLINEAR_OUTBREAK ->
          "in every outbreak within the ceilings the infected reactions are at most their linearisation";
      case ENCLOSURE_OUTBREAK -> "an exponential outruns a linear system that bounds the infected";
      case INCIDENCE_KERNELS -> "each kernel with a pole is part of Θ";
      case ENCLOSURE_ENDEMIC -> "a positive constant solution is enclosed";
      case ENCLOSURE_SLOPES -> "the derivatives in every parameter are enclosed";
      case RANGE_SPEED -> "c* ≤ %s wherever in the ranges the infection spreads";
      case RANGE_MIXED -> "two points of the ranges have different answers";
      case RANGE_MIXED_ANSWERS ->
          "the answer is '%s' at one point of the ranges and '%s' at another";
      case MONOTONE_R0 -> "R0 is strictly %s in %s on its range";
      case MONOTONE_C_STAR -> "c* is strictly %s in %s on its range";
      case INCIDENCE_LIPSCHITZ -> "g is defined, and Lipschitz on bounded sets";
      case INCIDENCE_VANISHES -> "g vanishes when S or I does";
      case INCIDENCE_MONOTONE -> "g does not decrease in S or in I";
      case INCIDENCE_SUBLINEAR -> "g(S, I) ≤ ∂g/∂I(S⁰, 0) · I";
      case INCIDENCE_SMOOTH -> "∂g/∂I is Lipschitz near (S⁰, 0)";
      case BARRIER_UPPER -> "the upper solution inequality for %s holds for every ξ";
      case BARRIER_LOWER -> "the lower solution inequality for %s holds for every ξ";
      case BARRIER_ORDER -> "each lower solution lies between 0 and its upper solution";
      case BARRIER_CORNERS -> "at a corner an upper solution bends down and a lower one up";
      case BARRIER_NONTRIVIAL ->
          "the barriers tend to the disease-free state at −∞, and exclude it";
      case BARRIER_CONTINUOUS -> "each barrier is continuous, and smooth between its corners";
      case BARRIER_LIPSCHITZ -> "between the barriers the reactions are Lipschitz on bounded sets";
      case BARRIER_DRIFT -> "no compartment that does not diffuse has the drift c";
      case BARRIER_BOUNDED ->
          "the upper solutions are bounded, or the equations bound a wave between them";
      case TUBE_UPPER -> "the tube's upper function for %s is an upper solution";
      case TUBE_LOWER -> "the tube's lower function for %s is a lower solution";
      case TUBE_ORDER -> "each of the tube's lower functions lies below its upper function";
      case CONTRACTION_SPEED ->
          "the scalar that stands for the speed changes its sign between the two ends";
      case ORDER_COOPERATIVE ->
          "between the two states the equations are Lipschitz, and cooperative once some signs are changed";
      case ORDER_BETWEEN ->
          "the front lies between its states, with a strict supersolution on its tails";
      case ORDER_STABLE -> "that supersolution is constant ahead";
      case ORDER_ALONE ->
          "no other equilibrium between the two states has all its infected positive";
      case ORDER_BEYOND ->
          "a wave can leave the two states only past the one behind, and the equations keep order there";
      case ORDER_ISOLATED -> "the state ahead is an isolated equilibrium";
      case ORDER_WIND ->
          "the front advances, and outruns the drift of each compartment that is not infected, or does not diffuse";
      case TUBE_ENDS -> "the tube joins the barriers at both ends of its mesh";
    };
  }

  public static String of(Proposition proposition) {
    String[] parts = pattern(proposition.kind()).split(PLACE, -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int k = 1; k < parts.length; k++) {
      text.append(proposition.arguments().get(k - 1)).append(parts[k]);
    }
    return text.toString();
  }

  /** The kinds that an id can belong to. */
  static List<CheckKind> kinds(String id) {
    return TheoryKind.all().stream()
        .filter(
            kind -> kind.namesCompartment() ? id.startsWith(kind.id() + ".") : id.equals(kind.id()))
        .toList();
  }

  /** The proposition that has this id and these arguments, in a model of that kind. */
  static Optional<Proposition> read(String id, List<String> arguments, Family family) {
    List<CheckKind> kinds =
        kinds(id).stream().filter(kind -> kind.places() == arguments.size()).toList();
    // Of two kinds with one id, the one for typed equations is listed first.
    return kinds.stream()
        .skip(kinds.size() > 1 && family != Family.SYSTEM ? 1 : 0)
        .findFirst()
        .map(kind -> new Proposition(kind, arguments))
        .filter(proposition -> proposition.id().equals(id));
  }

  /** The proposition that has this id and these words. */
  static Optional<Proposition> read(String id, String text) {
    for (CheckKind kind : kinds(id)) {
      Matcher match =
          Pattern.compile(Pattern.quote(pattern(kind)).replace(PLACE, "\\E([^ ']+)\\Q"))
              .matcher(text);
      if (match.matches()) {
        return Optional.of(
                new Proposition(kind, Lists.tabulate(match.groupCount(), k -> match.group(k + 1))))
            .filter(proposition -> proposition.id().equals(id));
      }
    }
    return Optional.empty();
  }
}
