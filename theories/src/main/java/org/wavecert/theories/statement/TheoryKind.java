package org.wavecert.theories.statement;

import java.util.List;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;

/** What the theories' checks can assert. */
public enum TheoryKind implements CheckKind {
  HYPOTHESIS_A("hypothesis.A"),
  HYPOTHESIS_SURVIVAL("hypothesis.survival"),
  HYPOTHESIS_POSITIVE("hypothesis.positive"),
  HYPOTHESIS_A1("hypothesis.A1"),
  HYPOTHESIS_A2("hypothesis.A2"),
  HYPOTHESIS_A3("hypothesis.A3"),
  HYPOTHESIS_A4("hypothesis.A4"),
  HYPOTHESIS_A5("hypothesis.A5"),
  ENCLOSURE_BLOCKS("enclosure.blocks"),
  ENCLOSURE_ENDEMIC("enclosure.endemic"),
  ENCLOSURE_SLOPES("enclosure.slopes"),
  ENCLOSURE_OUTBREAK("enclosure.outbreak"),
  RANGE_MIXED("range.mixed"),
  RANGE_MIXED_ANSWERS("range.mixed", Argument.ANSWER, Argument.ANSWER),
  RANGE_SPEED("range.c_star", Argument.NUMBER),
  MONOTONE_R0("monotone.R0", Argument.DIRECTION, Argument.PARAMETER),
  MONOTONE_C_STAR("monotone.c_star", Argument.DIRECTION, Argument.PARAMETER),
  STRUCTURE_SUBLINEAR("structure.sublinear"),
  STRUCTURE_STRICT("structure.strict"),
  STRUCTURE_SIGNS("structure.signs"),
  STRUCTURE_RELAXATION("structure.relaxation"),
  STRUCTURE_RECOVERY("structure.recovery"),
  STRUCTURE_WIND("structure.wind"),
  STRUCTURE_ATTAINED("structure.attained"),
  STRUCTURE_BOUNDED("structure.bounded"),
  STRUCTURE_SEED("structure.seed"),
  STRUCTURE_SUBLINEAR_OUTBREAK("structure.sublinear-outbreak"),
  INCIDENCE_KERNELS("incidence.kernels"),
  INCIDENCE_LIPSCHITZ("incidence.lipschitz"),
  INCIDENCE_VANISHES("incidence.vanishes"),
  INCIDENCE_MONOTONE("incidence.monotone"),
  INCIDENCE_SUBLINEAR("incidence.sublinear"),
  INCIDENCE_SMOOTH("incidence.smooth"),
  BARRIER_UPPER("barrier.upper", Argument.COMPARTMENT),
  BARRIER_LOWER("barrier.lower", Argument.COMPARTMENT),
  BARRIER_ORDER("barrier.order"),
  BARRIER_CORNERS("barrier.corners"),
  BARRIER_NONTRIVIAL("barrier.nontrivial"),
  BARRIER_CONTINUOUS("barrier.continuous"),
  BARRIER_LIPSCHITZ("barrier.lipschitz"),
  BARRIER_DRIFT("barrier.drift"),
  BARRIER_BOUNDED("barrier.bounded"),
  TUBE_UPPER("tube.upper", Argument.COMPARTMENT),
  TUBE_LOWER("tube.lower", Argument.COMPARTMENT),
  TUBE_ORDER("tube.order"),
  TUBE_ENDS("tube.ends"),
  CONTRACTION_SPEED("contraction.speed"),
  ORDER_COOPERATIVE("order.cooperative"),
  ORDER_BETWEEN("order.between"),
  ORDER_STABLE("order.stable"),
  ORDER_ALONE("order.alone"),
  ORDER_BEYOND("order.beyond"),
  ORDER_ISOLATED("order.isolated"),
  ORDER_WIND("order.wind");

  /** What may fill a place in a statement. */
  public enum Argument {
    COMPARTMENT,
    PARAMETER,

    DIRECTION,
    ANSWER,
    NUMBER
  }

  private final String id;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Argument> arguments;

  TheoryKind(String id, Argument... arguments) {
    this.id = id;
    this.arguments = List.of(arguments);
  }

  /** The core's, and then these. */
  public static List<CheckKind> all() {
    return Lists.concat(List.of(CoreKind.values()), List.of(values()));
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public int places() {
    return arguments.size();
  }

  @Override
  public boolean namesCompartment() {
    return arguments.contains(Argument.COMPARTMENT);
  }

  @Override
  public boolean allows(int place, String value, Model model) {
    return switch (arguments.get(place)) {
      case COMPARTMENT -> model.system().names().contains(value);
      case PARAMETER -> model.parameters().containsKey(value);
      case DIRECTION -> List.of(Ranges.INCREASING, Ranges.DECREASING).contains(value);
      case ANSWER -> Lists.any(List.of(Wave.values()), wave -> wave.label().equals(value));
      case NUMBER -> value.matches("[-+.\\deE]+");
    };
  }
}
