package org.wavecert.theories.form;

import java.util.ArrayList;
import java.util.List;

/** The kinds of model: one per paper, the general form, and typed equations. */
public enum Family {
  SIR_RECRUITMENT("sir-recruitment"),
  SIR_LATENT("sir-latent"),
  BEDDINGTON_DEANGELIS("beddington-deangelis"),
  STANDARD_INCIDENCE("standard-incidence"),
  NONLOCAL_DELAY("nonlocal-delay"),
  GENERAL("general"),
  SYSTEM("system");

  /** The one optional parameter, per group, of {@code sir-recruitment}. */
  public static final String SURVIVAL = "survival";

  private final String label;

  Family(String label) {
    this.label = label;
  }

  /** The value of {@code model} in a file. */
  public String label() {
    return label;
  }

  /** Whether the equations are a paper's, and not the file's own. */
  public boolean isNamed() {
    return this != GENERAL && this != SYSTEM;
  }

  /** The required parameters that have one entry per group. */
  public List<String> vectors() {
    return switch (this) {
      case SIR_RECRUITMENT -> List.of("d_S", "d_I", "recruitment", "delta", "r");
      case SIR_LATENT -> List.of("d_S", "d_I", "d_L", "S0", "r", "r_L");
      default -> List.of();
    };
  }

  /** The required parameters that have one entry per pair of groups. */
  public List<String> matrices() {
    return vectors().isEmpty() ? List.of() : List.of("beta");
  }

  /** The required parameters that are single numbers. */
  public List<String> scalars() {
    return switch (this) {
      case SIR_RECRUITMENT, SIR_LATENT -> List.of("tau");
      case BEDDINGTON_DEANGELIS ->
          List.of("d_S", "d_I", "mu", "beta", "r", "alpha1", "alpha2", "tau");
      case STANDARD_INCIDENCE -> List.of("d_S", "d_I", "mu", "beta", "gamma", "tau");
      case NONLOCAL_DELAY -> List.of("d_S", "d_I", "S0", "beta", "gamma");
      case GENERAL, SYSTEM -> List.of();
    };
  }

  /** The name of an entry, counted from 1: {@code entry("beta", 0, 1)} is {@code beta[1][2]}. */
  public static String entry(String name, int... indices) {
    StringBuilder text = new StringBuilder(name);
    for (int index : indices) {
      text.append('[').append(index + 1).append(']');
    }
    return text.toString();
  }

  /** Every required entry of a model with so many groups. */
  List<String> entries(int groups) {
    List<String> names = new ArrayList<>(scalars());
    for (int i = 0; i < groups; i++) {
      for (String vector : vectors()) {
        names.add(entry(vector, i));
      }
      for (String matrix : matrices()) {
        for (int j = 0; j < groups; j++) {
          names.add(entry(matrix, i, j));
        }
      }
    }
    return names;
  }
}
