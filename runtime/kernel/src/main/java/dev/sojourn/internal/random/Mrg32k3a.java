package dev.sojourn.internal.random;

/** L'Ecuyer's combined multiple recursive generator, which neither the JDK nor Commons RNG has. */
final class Mrg32k3a extends Stream {
  static final long M1 = 4_294_967_087L;
  static final long M2 = 4_294_944_443L;

  private static final long A12 = 1_403_580;
  private static final long A13 = 810_728;
  private static final long A21 = 527_612;
  private static final long A23 = 1_370_589;
  private static final double NORM = 1.0 / (M1 + 1);

  private static final int SUBSTREAM_BITS = 76;
  private static final int STREAM_BITS = 127;
  private static final int PERIOD_BITS = 190;

  /** Each component's step matrix, row by row, to the powers 1, 2, 4 and so on. */
  private static final long[][] JUMPS1 =
      squares(new long[] {0, 1, 0, 0, 0, 1, M1 - A13, A12, 0}, M1);

  private static final long[][] JUMPS2 =
      squares(new long[] {0, 1, 0, 0, 0, 1, M2 - A23, 0, A21}, M2);

  private long x0;
  private long x1;
  private long x2;
  private long y0;
  private long y1;
  private long y2;

  Mrg32k3a(long[] state) {
    x0 = state[0];
    x1 = state[1];
    x2 = state[2];
    y0 = state[3];
    y1 = state[4];
    y2 = state[5];
  }

  /** The state so many streams of 2^127 values on; the low 63 bits of the count are used. */
  static long[] streamsOn(long[] state, long count) {
    return jump(state, count, STREAM_BITS, PERIOD_BITS);
  }

  /** The state so many substreams of 2^76 values on; the low 51 bits of the count are used. */
  static long[] substreamsOn(long[] state, long count) {
    return jump(state, count, SUBSTREAM_BITS, STREAM_BITS);
  }

  @Override
  public void reseed(long number) {
    Stream bits = Xoshiro.of(nextLong(), nextLong(), number);
    x0 = bits.nextLong(1, M2);
    x1 = bits.nextLong(1, M2);
    x2 = bits.nextLong(1, M2);
    y0 = bits.nextLong(1, M2);
    y1 = bits.nextLong(1, M2);
    y2 = bits.nextLong(1, M2);
  }

  @Override
  public double uniform() {
    return (double) step() * NORM;
  }

  /** Three outputs as the digits of a 96-bit number, since two would fall short of 2^64. */
  @Override
  public long nextLong() {
    return (step() * M1 + step()) * M1 + step();
  }

  /** One step and a logarithm cost less than the three steps that the ziggurat would take. */
  @Override
  public double exponential() {
    return -Math.log(1 - uniform());
  }

  /** From 1 to M1. */
  private long step() {
    long x = Math.floorMod(A12 * x1 - A13 * x0, M1);
    x0 = x1;
    x1 = x2;
    x2 = x;
    long y = Math.floorMod(A21 * y2 - A23 * y0, M2);
    y0 = y1;
    y1 = y2;
    y2 = y;
    return x > y ? x - y : x - y + M1;
  }

  private static long[] jump(long[] state, long count, int fromBit, int toBit) {
    long[] at = state;
    for (int bit = fromBit; bit < toBit; bit++) {
      if (((count >>> (bit - fromBit)) & 1) != 0) {
        long[] next = new long[6];
        for (int row = 0; row < 3; row++) {
          next[row] = dot(JUMPS1[bit], row, at, 0, 1, M1);
          next[row + 3] = dot(JUMPS2[bit], row, at, 3, 1, M2);
        }
        at = next;
      }
    }
    return at;
  }

  private static long[][] squares(long[] matrix, long modulus) {
    long[][] powers = new long[PERIOD_BITS][9];
    powers[0] = matrix;
    for (int bit = 1; bit < PERIOD_BITS; bit++) {
      for (int cell = 0; cell < 9; cell++) {
        powers[bit][cell] = dot(powers[bit - 1], cell / 3, powers[bit - 1], cell % 3, 3, modulus);
      }
    }
    return powers;
  }

  /** A row of a matrix times the three entries of {@code other} at from, from + stride... */
  private static long dot(
      long[] matrix, int row, long[] other, int from, int stride, long modulus) {
    long sum = 0;
    for (int i = 0; i < 3; i++) {
      sum += Long.remainderUnsigned(matrix[3 * row + i] * other[from + stride * i], modulus);
    }
    return sum % modulus;
  }
}
