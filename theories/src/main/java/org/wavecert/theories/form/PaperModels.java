package org.wavecert.theories.form;

import static org.wavecert.certificates.formula.Expr.ONE;
import static org.wavecert.certificates.formula.Expr.ZERO;
import static org.wavecert.certificates.formula.Expr.name;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Share;
import org.wavecert.theories.form.GeneralForm.Susceptible;

/** The five papers' models, written out in the general form. */
public final class PaperModels {
  private static final Expr S = name("S");
  private static final Expr I = name("I");
  private static final Expr MU = name("mu");
  private static final Expr TAU = name("tau");
  private static final Expr MASS_ACTION = name("beta").mul(S).mul(I);

  private PaperModels() {}

  public static GeneralForm<Expr> recruitment(int groups, boolean survivalGiven) {
    List<Susceptible<Expr>> susceptible = new ArrayList<>();
    List<Infection<Expr>> infections = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      Expr level = at("recruitment", i).div(at("delta", i));
      susceptible.add(new Susceptible<>("S" + (i + 1), at("d_S", i), level, at("delta", i)));
      Expr survival = survivalGiven ? at(Family.SURVIVAL, i) : at("r", i).neg().mul(TAU).exp();
      infections.addAll(row(i, groups, survival, Kernel.delay(TAU)));
    }
    return grouped(susceptible, infections);
  }

  public static GeneralForm<Expr> latent(int groups) {
    List<Susceptible<Expr>> susceptible = new ArrayList<>();
    List<Infection<Expr>> infections = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      susceptible.add(new Susceptible<>("S" + (i + 1), at("d_S", i), at("S0", i), ZERO));
      Law<Expr> walk = new Law<>(Shape.GAUSSIAN, List.of(Expr.of(2).mul(at("d_L", i)).mul(TAU)));
      Kernel<Expr> latency = new Kernel<>(walk, Kernel.delay(TAU).time());
      infections.addAll(row(i, groups, at("r_L", i).neg().mul(TAU).exp(), latency));
    }
    return grouped(susceptible, infections);
  }

  public static GeneralForm<Expr> beddingtonDeAngelis() {
    Expr g = MASS_ACTION.div(ONE.add(name("alpha1").mul(S)).add(name("alpha2").mul(I)));
    Expr survival = MU.neg().mul(TAU).exp();
    return single(ONE, MU, name("r"), infection(g, survival, Kernel.NONE, Kernel.delay(TAU)));
  }

  public static GeneralForm<Expr> standardIncidence() {
    return single(ONE, MU, MU.add(name("gamma")), standard(Kernel.delay(TAU)));
  }

  public static GeneralForm<Expr> nonlocalDelay(Kernel<Expr> kernel) {
    return single(name("S0"), ZERO, name("gamma"), standard(kernel));
  }

  private static Infection<Expr> standard(Kernel<Expr> contact) {
    return infection(MASS_ACTION.div(S.add(I)), ONE, contact, Kernel.NONE);
  }

  private static Infection<Expr> infection(
      Expr g, Expr survival, Kernel<Expr> contact, Kernel<Expr> latency) {
    return new Infection<>(0, 0, all(0), new Incidence(g, "S", "I"), survival, contact, latency);
  }

  private static GeneralForm<Expr> single(
      Expr level, Expr turnover, Expr removal, Infection<Expr> infection) {
    return equations(
        List.of(new Susceptible<>("S", name("d_S"), level, turnover)),
        List.of(new Compartment<>("I", name("d_I"), removal)),
        List.of(infection));
  }

  /** The infections of group i, by each group. */
  private static List<Infection<Expr>> row(int i, int groups, Expr survival, Kernel<Expr> latency) {
    return Lists.tabulate(
        groups,
        j -> {
          String of = "S" + (i + 1);
          String by = "I" + (j + 1);
          Incidence g = new Incidence(at("beta", i, j).mul(name(of)).mul(name(by)), of, by);
          return new Infection<>(i, j, all(i), g, survival, Kernel.NONE, latency);
        });
  }

  private static GeneralForm<Expr> grouped(
      List<Susceptible<Expr>> susceptible, List<Infection<Expr>> infections) {
    List<Compartment<Expr>> infected =
        Lists.tabulate(
            susceptible.size(), i -> new Compartment<>("I" + (i + 1), at("d_I", i), at("r", i)));
    return equations(susceptible, infected, infections);
  }

  private static GeneralForm<Expr> equations(
      List<Susceptible<Expr>> susceptible,
      List<Compartment<Expr>> infected,
      List<Infection<Expr>> infections) {
    return new GeneralForm<>(susceptible, infected, List.of(), List.of(), List.of(), infections);
  }

  private static List<Share<Expr>> all(int target) {
    return List.of(new Share<>(target, ONE));
  }

  private static Expr at(String parameter, int... indices) {
    return name(Family.entry(parameter, indices));
  }
}
