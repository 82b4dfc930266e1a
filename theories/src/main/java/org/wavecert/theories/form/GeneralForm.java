package org.wavecert.theories.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;

/**
 * The general system, with coefficients of type T: formulas in a {@link Model}, numbers in an
 * {@link EnclosedForm}.
 *
 * <p>A target ({@code to}, {@code into}) indexes the infected compartments followed by the removed
 * ones. {@code of} indexes the susceptible ones; {@code by} and {@code from} the infected.
 */
public record GeneralForm<T>(
    List<Susceptible<T>> susceptible,
    List<Compartment<T>> infected,
    List<Compartment<T>> removed,
    List<Flow<T>> transfers,
    List<Flow<T>> shedding,
    List<Infection<T>> infections) {

  /** Obeys d S'' − c S' + turnover (level − S) − infections = 0. */
  public record Susceptible<T>(String name, T diffusion, T level, T turnover) {}

  /** {@code removal} is the loss other than by a transfer. */
  public record Compartment<T>(String name, T diffusion, T removal) {}

  public record Flow<T>(int from, int to, T rate) {}

  public record Share<T>(int to, T fraction) {}

  /** Takes g(S, contact∗I) from S, and gives fraction · survival · latency∗g to each target. */
  public record Infection<T>(
      int of,
      int by,
      List<Share<T>> into,
      Incidence incidence,
      T survival,
      Kernel<T> contact,
      Kernel<T> latency) {

    <U> Infection<U> map(Function<T, U> f) {
      return new Infection<>(
          of,
          by,
          Lists.map(into, s -> new Share<>(s.to(), f.apply(s.fraction()))),
          incidence,
          f.apply(survival),
          contact.map(f),
          latency.map(f));
    }
  }

  public GeneralForm {
    susceptible = List.copyOf(susceptible);
    infected = List.copyOf(infected);
    removed = List.copyOf(removed);
    transfers = List.copyOf(transfers);
    shedding = List.copyOf(shedding);
    infections = List.copyOf(infections);
  }

  /** The compartment that a target index stands for. */
  public Compartment<T> target(int index) {
    return index < infected.size() ? infected.get(index) : removed.get(index - infected.size());
  }

  /** The susceptible, then the infected compartments: those that take part in a proof. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    susceptible.forEach(s -> names.add(s.name()));
    infected.forEach(i -> names.add(i.name()));
    return names;
  }

  public <U> GeneralForm<U> map(Function<T, U> f) {
    Function<Compartment<T>, Compartment<U>> compartment =
        c -> new Compartment<>(c.name(), f.apply(c.diffusion()), f.apply(c.removal()));
    Function<Flow<T>, Flow<U>> flow = t -> new Flow<>(t.from(), t.to(), f.apply(t.rate()));
    return new GeneralForm<>(
        Lists.map(
            susceptible,
            s ->
                new Susceptible<>(
                    s.name(), f.apply(s.diffusion()), f.apply(s.level()), f.apply(s.turnover()))),
        Lists.map(infected, compartment),
        Lists.map(removed, compartment),
        Lists.map(transfers, flow),
        Lists.map(shedding, flow),
        Lists.map(infections, e -> e.map(f)));
  }
}
