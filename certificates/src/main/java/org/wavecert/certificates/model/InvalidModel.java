package org.wavecert.certificates.model;

/** A model that is not one of ours: a name that is missing, a rate that is negative. */
public final class InvalidModel extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String key;
  private final String problem;

  public InvalidModel(String key, String problem) {
    super(key + ": " + problem);
    this.key = key;
    this.problem = problem;
  }

  /** The place, as {@code parameters.beta[1][2]} or {@code infection[2].latency.time.delay}. */
  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }

  public static void unless(boolean holds, String key, String problem) {
    if (!holds) {
      throw new InvalidModel(key, problem);
    }
  }
}
