package org.wavecert.candidates.simulation;

/**
 * Where a row keeps each point. The grid is cut into {@link #LANES} equal stretches, and the row
 * holds the first point of each, then the second of each, and so on. Neighbours are thus whole
 * vectors apart, and only then does the JIT vectorise a stencil.
 *
 * <p>The places past the last point hold numbers without meaning.
 */
record Interleaving(int points) {
  /** The JIT unrolls up to 16 times, and a stencil's reads must not meet within that. */
  static final int LANES = 16;

  /** There is room for so many neighbours before and after each stretch. */
  static final int GHOSTS = 3;

  static final int START = GHOSTS * LANES;

  /** With an array's header, six more fill a cache line, so successive rows are aligned alike. */
  private static final int SLACK = 6;

  /** The points in a stretch. */
  int depth() {
    return (points + LANES - 1) / LANES;
  }

  /** The places that a loop covers, from {@link #START}. */
  int cells() {
    return LANES * depth();
  }

  static int end(double[] row) {
    return row.length - START - SLACK;
  }

  double[][] rows(int count) {
    return new double[count][2 * START + cells() + SLACK];
  }

  int place(int point) {
    return START + point % depth() * LANES + point / depth();
  }

  /** The places of so many successive points. */
  int[] places(int first, int count) {
    int[] places = new int[count];
    for (int k = 0; k < count; k++) {
      places[k] = place(first + k);
    }
    return places;
  }

  /** Sets the places without meaning to 0. */
  void blank(double[] row) {
    for (int point = points; point < cells(); point++) {
      row[place(point)] = 0;
    }
  }
}
