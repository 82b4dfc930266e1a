package org.wavecert.candidates.simulation;

/**
 * How a row goes on beyond the grid. The left end is always a mirror. The right end is one too, or
 * else the row tends to {@code level} there, by the factor {@code ratio} per cell.
 */
record Edge(boolean mirror, double level, double ratio) {
  static final Edge MIRROR = new Edge(true, 0, 0);
}
