package dev.sojourn.internal.station;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Entity;
import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class LineOrderTest {
  private static final Comparator<Request> BY_TICKET = Comparator.comparingLong(r -> r.ticket);
  private static final Comparator<Request> BY_RANK =
      Comparator.<Request>comparingDouble(r -> r.order + 0.0).thenComparing(BY_TICKET);

  private final RequestTable requests = new RequestTable();

  @Test
  void aListKeepsTheOrderOfArrivalWhoeverLeaves() {
    agreesWithASort(new ListLine(requests, false), BY_TICKET, random -> 0);
    agreesWithASort(new ListLine(requests, true), BY_TICKET.reversed(), random -> 0);
  }

  @Test
  void aFewClassesGoByRankAndThenByArrival() {
    agreesWithASort(new PriorityLine(requests), BY_RANK, random -> -(double) random.nextInt(3));
  }

  @Test
  void soDoMoreClassesThanThereAreLists() {
    agreesWithASort(new PriorityLine(requests), BY_RANK, random -> random.nextInt(-20, 20));
  }

  @Test
  void soDoRanksOfWhichOnlySomeAreWhole() {
    agreesWithASort(new PriorityLine(requests), BY_RANK, random -> random.nextInt(-6, 6) / 4.0);
  }

  @Test
  void bareEntitiesKeepTheirPlacesAmongRequests() {
    SplittableRandom random = new SplittableRandom(3);
    EntityLine line = new EntityLine(requests, 0);
    List<AbstractEntity> waiting = new ArrayList<>();
    Map<AbstractEntity, Double> arrivals = new IdentityHashMap<>();
    for (int step = 0; step < 5000; step++) {
      int act = random.nextInt(100);
      if (random.nextInt(step % 500 < 250 ? 3 : 60) >= waiting.size()) {
        Entity entity = new Entity();
        waiting.add(entity);
        arrivals.put(entity, (double) step);
        if (act < 3) {
          line.add(requests.open(entity, 0, step));
        } else {
          line.push(entity, Request.NONE, step);
        }
      } else if (act < 3) {
        List<Request> all = line.toList();
        assertThat(all.stream().map(Request::entity).toList()).isEqualTo(waiting);
        Request leaving = all.get(random.nextInt(all.size()));
        line.remove(leaving);
        waiting.remove(leaving.entity);
      } else if (act < 50 && line.canPop()) {
        assertThat(line.pop()).isSameInstanceAs(waiting.remove(0));
      } else {
        if (act > 90) {
          assertThat(line.first().entity).isSameInstanceAs(waiting.get(0));
        }
        Request first = line.poll();
        assertThat(first.entity).isSameInstanceAs(waiting.remove(0));
        assertThat(first.arrivedAt).isEqualTo(arrivals.get(first.entity));
        requests.close(first);
      }
    }
  }

  @Test
  void aClosedRequestIsUsedAgain() {
    Request first = requests.open(new Entity(), 0, 0);
    Request second = requests.open(new Entity(), 0, 0);
    requests.close(first);
    requests.close(second);
    Entity entity = new Entity();
    assertThat(requests.open(entity, 0, 0)).isSameInstanceAs(second);
    assertThat(second.entity()).isSameInstanceAs(entity);
    assertThat(requests.open(entity, 0, 0)).isSameInstanceAs(first);
    assertThat(requests.count()).isEqualTo(2);
  }

  private void agreesWithASort(
      LineOrder line, Comparator<Request> order, ToDoubleFunction<SplittableRandom> ranks) {
    SplittableRandom random = new SplittableRandom(2);
    List<Request> waiting = new ArrayList<>();
    for (int step = 0; step < 2000; step++) {
      if (random.nextInt(step % 200 < 100 ? 3 : 30) >= waiting.size()) {
        Request request = requests.open(new Entity(), 0, 0);
        request.ticket = requests.nextTicket();
        request.order = ranks.applyAsDouble(random);
        waiting.add(request);
        line.add(request);
      } else {
        Request leaving = waiting.get(random.nextBoolean() ? 0 : random.nextInt(waiting.size()));
        line.remove(leaving);
        if (line instanceof PriorityLine && random.nextInt(3) == 0) {
          // As after a preemption, it comes back with its old ticket.
          line.add(leaving);
        } else {
          waiting.remove(leaving);
          requests.close(leaving);
        }
      }
      waiting.sort(order);
      assertThat(line.toList()).isEqualTo(waiting);
      assertThat(line.first()).isEqualTo(waiting.isEmpty() ? null : waiting.get(0));
      if (line instanceof PriorityLine ranked && !waiting.isEmpty()) {
        assertThat(ranked.last()).isEqualTo(waiting.get(waiting.size() - 1));
      }
    }
  }
}
