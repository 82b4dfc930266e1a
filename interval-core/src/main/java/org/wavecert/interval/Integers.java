package org.wavecert.interval;

import java.math.BigInteger;

/** Integer algorithms that {@link BigInteger} lacks, or has only in a slow form. */
final class Integers {
  private Integers() {}

  /** The greatest common divisor, by Lehmer's method while the numbers are long. */
  static BigInteger gcd(BigInteger first, BigInteger second) {
    BigInteger x = first.abs().max(second.abs());
    BigInteger y = first.abs().min(second.abs());
    while (y.bitLength() > 256) {
      // Euclid's steps on the leading bits. Their matrix has determinant ±1, so it keeps the gcd.
      int shift = x.bitLength() - 62;
      long p = x.shiftRight(shift).longValue();
      long q = y.shiftRight(shift).longValue();
      long[] upper = {1, 0};
      long[] lower = {0, 1};
      while (q > 1L << 33) {
        long quotient = p / q;
        long[] next = {upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]};
        upper = lower;
        lower = next;
        long remainder = p % q;
        p = q;
        q = remainder;
      }
      BigInteger u = combine(upper, x, y);
      BigInteger v = combine(lower, x, y);
      if (u.max(v).compareTo(y) >= 0) {
        u = y;
        v = x.mod(y);
      }
      x = u.max(v);
      y = u.min(v);
    }
    return x.gcd(y);
  }

  private static BigInteger combine(long[] row, BigInteger x, BigInteger y) {
    return x.multiply(BigInteger.valueOf(row[0])).add(y.multiply(BigInteger.valueOf(row[1]))).abs();
  }

  /** ⌊x^(1/n)⌋, for x ≥ 0 and n ≥ 2. */
  static BigInteger root(BigInteger x, int n) {
    int bits = (x.bitLength() + n - 1) / n;
    if (bits <= 20) {
      BigInteger root = BigInteger.ZERO;
      for (int bit = bits - 1; bit >= 0; bit--) {
        if (root.setBit(bit).pow(n).compareTo(x) <= 0) {
          root = root.setBit(bit);
        }
      }
      return root;
    }
    // Newton's method falls to the root from above. The root of the leading bits starts it close.
    int half = bits / 2;
    BigInteger root = root(x.shiftRight(half * n), n).add(BigInteger.ONE).shiftLeft(half);
    while (true) {
      BigInteger sum = root.multiply(BigInteger.valueOf(n - 1L)).add(x.divide(root.pow(n - 1)));
      BigInteger next = sum.divide(BigInteger.valueOf(n));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
