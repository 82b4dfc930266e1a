package org.wavecert.candidates.numeric;

/** The next term of a sequence of positive numbers, by Newton's backward differences. */
public final class Extrapolation {
  private static final int ORDER = 5;

  private final double[] differences = new double[ORDER];
  private int known;

  public void clear() {
    known = 0;
  }

  public boolean isEmpty() {
    return known == 0;
  }

  public void add(double term) {
    known = Math.min(ORDER, known + 1);
    double difference = term;
    for (int k = 0; k < known; k++) {
      double before = differences[k];
      differences[k] = difference;
      difference -= before;
    }
  }

  /** Differences count while they shrink fast, so the guess is within a third of the last term. */
  public double next() {
    double sum = differences[0];
    for (int k = 1; k < known && 4 * Math.abs(differences[k]) < Math.abs(differences[k - 1]); k++) {
      sum += differences[k];
    }
    return sum;
  }
}
