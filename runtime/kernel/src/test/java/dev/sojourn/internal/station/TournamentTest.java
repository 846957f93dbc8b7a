package dev.sojourn.internal.station;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class TournamentTest {
  private record Member(int id, double key, long tie, int slot) {}

  private static final double[] AWKWARD = {
    0.0,
    -0.0,
    1,
    -1,
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  @Test
  void findsTheLeastOfKeysThatAreFarApart() {
    agreesWithAScan(true, random -> random.nextDouble(-1e6, 1e6));
  }

  @Test
  void tellsApartKeysThatDifferOnlyInTheirLastBits() {
    agreesWithAScan(true, random -> 1e9 + random.nextInt(40) * Math.ulp(1e9));
  }

  @Test
  void ordersZerosAndInfinitiesAsNumbers() {
    agreesWithAScan(true, random -> AWKWARD[random.nextInt(AWKWARD.length)]);
  }

  @Test
  void ordersTimesUpToNever() {
    agreesWithAScan(false, random -> Math.abs(AWKWARD[random.nextInt(AWKWARD.length)]));
    agreesWithAScan(false, random -> 1e9 + random.nextInt(40) * Math.ulp(1e9));
  }

  private static void agreesWithAScan(boolean isSigned, ToDoubleFunction<SplittableRandom> keys) {
    SplittableRandom random = new SplittableRandom(1);
    Comparator<Member> order =
        Comparator.<Member>comparingDouble(member -> member.key + 0.0).thenComparing(Member::tie);
    for (int most : new int[] {1, 2, 3, 9, 70}) {
      Tournament tournament = new Tournament(isSigned);
      List<Member> members = new ArrayList<>();
      for (int id = 0; id < 1500; id++) {
        if (random.nextInt(most + 1) >= members.size() && members.size() < most) {
          double key = keys.applyAsDouble(random);
          long tie = random.nextLong();
          members.add(new Member(id, key, tie, tournament.add(id, key, tie)));
        } else {
          Member leaving = members.remove(random.nextInt(members.size()));
          assertThat(tournament.memberAt(leaving.slot)).isEqualTo(leaving.id);
          assertThat(tournament.keyAt(leaving.slot)).isEqualTo(leaving.key);
          tournament.remove(leaving.slot);
        }
        // Several changes in a row must leave it as right as one does.
        if (random.nextBoolean()) {
          Member none = new Member(Request.NONE, Double.POSITIVE_INFINITY, 0, 0);
          Member least = members.stream().min(order).orElse(none);
          assertThat(tournament.first()).isEqualTo(least.id);
          assertThat(tournament.firstKey()).isEqualTo(least.key);
        }
        assertThat(tournament.size()).isEqualTo(members.size());
      }
    }
  }
}
