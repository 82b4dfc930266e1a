package org.wavecert.candidates.contraction;

/** Ends a search. The message says what stopped it and what to try, as the end of a sentence. */
public final class Resisted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Obstacle obstacle;

  public Resisted(Obstacle obstacle, String why) {
    super(why, null, false, false);
    this.obstacle = obstacle;
  }

  public Obstacle obstacle() {
    return obstacle;
  }

  public String why() {
    return String.valueOf(getMessage());
  }

  /** The same, with more words. */
  public Resisted adding(String more) {
    return new Resisted(obstacle, why() + more);
  }
}
