package org.wavecert.certificates;

import java.util.List;
import java.util.Locale;

/**
 * What a check can assert. The id is what users and certificates call it; several kinds may share
 * one, if no model has both.
 */
public enum CheckKind {
  HYPOTHESIS_A("hypothesis.A"),
  HYPOTHESIS_SURVIVAL("hypothesis.survival"),
  HYPOTHESIS_POSITIVE("hypothesis.positive"),
  HYPOTHESIS_A1("hypothesis.A1"),
  HYPOTHESIS_A2("hypothesis.A2"),
  HYPOTHESIS_A3("hypothesis.A3"),
  HYPOTHESIS_A4("hypothesis.A4"),
  HYPOTHESIS_A5("hypothesis.A5"),
  AHEAD_EQUILIBRIUM("ahead.equilibrium"),
  SYSTEM_SLOPES("linear.slopes"),
  SYSTEM_COOPERATIVE("linear.cooperative"),
  SYSTEM_NEW("linear.new"),
  SYSTEM_M_MATRIX("linear.m-matrix"),
  SYSTEM_IRREDUCIBLE("linear.irreducible"),
  SYSTEM_MOVES("linear.moves"),
  LINEAR_SLOPES("linear.slopes"),
  LINEAR_M_MATRIX("linear.m-matrix"),
  LINEAR_IRREDUCIBLE("linear.irreducible"),
  LINEAR_MOVES("linear.moves"),
  ENCLOSURE_R0("enclosure.R0"),
  ENCLOSURE_C_STAR("enclosure.c_star"),
  ENCLOSURE_BLOCKS("enclosure.blocks"),
  ENCLOSURE_LAMBDA_1("enclosure.lambda_1"),
  ENCLOSURE_ENDEMIC("enclosure.endemic"),
  ENCLOSURE_SLOPES("enclosure.slopes"),
  ENCLOSURE_OUTBREAK("enclosure.outbreak"),
  THRESHOLD_R0("threshold.R0", Argument.RELATION),
  THRESHOLD_GROWTH("threshold.growth", Argument.RELATION),
  THRESHOLD_SPEED("threshold.speed", Argument.RELATION),
  RANGE_MIXED("range.mixed"),
  RANGE_MIXED_ANSWERS("range.mixed", Argument.ANSWER, Argument.ANSWER),
  RANGE_SPEED("range.c_star", Argument.NUMBER),
  MONOTONE_R0("monotone.R0", Argument.DIRECTION, Argument.PARAMETER),
  MONOTONE_C_STAR("monotone.c_star", Argument.DIRECTION, Argument.PARAMETER),
  STRUCTURE_GAINS("structure.gains"),
  STRUCTURE_DRIFT("structure.drift"),
  STRUCTURE_DRIFT_BELOW("structure.drift-below"),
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
  CONTRACTION_ENDS("contraction.ends"),
  CONTRACTION_DEFECT("contraction.defect"),
  CONTRACTION_RESIDUAL("contraction.residual"),
  CONTRACTION_SPEED("contraction.speed"),
  CONTRACTION_POSITIVE("contraction.positive"),
  ORDER_COOPERATIVE("order.cooperative"),
  ORDER_BETWEEN("order.between"),
  ORDER_STABLE("order.stable"),
  ORDER_ALONE("order.alone"),
  ORDER_BEYOND("order.beyond"),
  ORDER_ISOLATED("order.isolated"),
  ORDER_WIND("order.wind");

  /** What may fill a place in a statement. A compartment is also the last part of the id. */
  public enum Argument {
    COMPARTMENT,
    PARAMETER,
    RELATION,
    DIRECTION,
    ANSWER,
    NUMBER
  }

  /** The first part of an id. */
  public enum Group {
    HYPOTHESIS,
    AHEAD,
    LINEAR,
    ENCLOSURE,
    THRESHOLD,
    RANGE,
    MONOTONE,
    STRUCTURE,
    INCIDENCE,
    BARRIER,
    TUBE,
    CONTRACTION,
    ORDER
  }

  private final String id;
  private final Group group;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Argument> arguments;

  CheckKind(String id, Argument... arguments) {
    this.id = id;
    this.arguments = List.of(arguments);
    group = Group.valueOf(id.substring(0, id.indexOf('.')).toUpperCase(Locale.ROOT));
  }

  public String id() {
    return id;
  }

  public Group group() {
    return group;
  }

  public List<Argument> arguments() {
    return arguments;
  }

  public Proposition of(String... values) {
    return new Proposition(this, List.of(values));
  }
}
