package dev.sojourn.internal.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Which of two clocks fires first. */
final class TieRule {
  private final boolean random;
  private final long[] salts;

  TieRule(List<Clock> clocks, Setup setup) {
    List<Clock> byName = new ArrayList<>(clocks);
    byName.sort(new ByName());
    for (int i = 0; i < byName.size(); i++) {
      byName.get(i).rank = i;
    }
    random = setup.randomTies();
    salts = new long[random ? clocks.size() : 0];
    for (int i = 0; i < salts.length; i++) {
      salts[i] = clocks.get(i).path.stream("ties").nextLong();
    }
  }

  boolean before(Clock a, Clock b) {
    if (a.due() != b.due()) {
      return a.due() < b.due();
    }
    if (a.order != b.order) {
      return a.order < b.order;
    }
    if (a.phase != b.phase) {
      return a.phase.compareTo(b.phase) < 0;
    }
    double sinceA = a.since();
    double sinceB = b.since();
    if (sinceA != sinceB) {
      return sinceA < sinceB;
    }
    return random ? lot(a) < lot(b) : a.rank < b.rank;
  }

  /** Whether nothing but the last step of the rule parts two clocks. */
  static boolean isLeftToNames(Clock a, Clock b) {
    return a.due() == b.due() && a.order == b.order && a.phase == b.phase && a.since() == b.since();
  }

  boolean inTurn(Clock[] clocks) {
    for (int i = 1; i < clocks.length; i++) {
      Clock a = clocks[i - 1];
      Clock b = clocks[i];
      if (a.due() != b.due() || (random && a.order == b.order) || !before(a, b)) {
        return false;
      }
    }
    return true;
  }

  /**
   * A lot is a hash and not a draw, so the shuffle does not depend on who compares, or how often.
   */
  private long lot(Clock clock) {
    return mix(mix(salts[clock.id] + Double.doubleToRawLongBits(clock.due())) + clock.turn());
  }

  private static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Names in character order, with indices compared as numbers. */
  private static final class ByName implements Comparator<Clock> {
    @Override
    public int compare(Clock first, Clock second) {
      String a = first.name();
      String b = second.name();
      for (int i = 0; i < Math.min(a.length(), b.length()); i++) {
        int difference = a.charAt(i) - b.charAt(i);
        if (difference == 0 && a.charAt(i) == '[') {
          difference = a.indexOf(']', i) - b.indexOf(']', i);
        }
        if (difference != 0) {
          return difference;
        }
      }
      return a.length() - b.length();
    }
  }
}
