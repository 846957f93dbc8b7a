package dev.sojourn.internal.random;

/** What an argument of a law may be. */
enum ArgumentRule {
  BOUND("a number", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false),
  FINITE("a finite number", -Double.MAX_VALUE, Double.MAX_VALUE, false),
  POSITIVE("a finite number above 0", Double.MIN_VALUE, Double.MAX_VALUE, false),
  NOT_NEGATIVE("a finite number, 0 or more", 0, Double.MAX_VALUE, false),
  AT_LEAST_ONE("a finite number, 1 or more", 1, Double.MAX_VALUE, false),
  PROBABILITY("a probability, from 0 to 1", 0, 1, false),
  CHANCE("a probability above 0 and at most 1", Double.MIN_NORMAL, 1, false),
  SHAPE("above 0, from 1e-6 to 1e9", 1e-6, 1e9, false),
  UP_TO_A_BILLION("from 0 to 1e9", 0, 1e9, false),
  WHOLE("a whole number of at most 15 digits", -1e15 + 1, 1e15 - 1, true),
  COUNT("a whole number from 0 to 2147483647", 0, Integer.MAX_VALUE, true),
  POSITIVE_COUNT("a whole number from 1 to 2147483647", 1, Integer.MAX_VALUE, true);

  private final String wording;
  private final double least;
  private final double most;
  private final boolean whole;

  ArgumentRule(String wording, double least, double most, boolean whole) {
    this.wording = wording;
    this.least = least;
    this.most = most;
    this.whole = whole;
  }

  boolean allows(double value) {
    return value >= least && value <= most && (!whole || value == Math.rint(value));
  }

  String broken(String family, String argument, String value) {
    return family + "'s " + argument + " is " + value + ", but it must be " + wording;
  }
}
