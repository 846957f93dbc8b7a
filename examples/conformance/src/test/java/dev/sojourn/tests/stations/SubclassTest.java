package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

/** Subclasses of Station that carry their own annotations, state and handlers. */
class SubclassTest {
  static class Piece extends Entity {}

  @Queue(capacity = 2)
  @Service(dist = "const", mean = 4)
  static class Machine<E extends Entity> extends Station<E> {
    @Param double scrapCost = 5;
    Tally found;
    int scrapped;

    @OnArrival
    void look() {
      found.add(size());
    }

    @OnDrop
    void scrap() {
      scrapped++;
    }

    @Metric
    double cost() {
      return scrapCost * scrapped;
    }
  }

  @Queue(servers = 2)
  static class Twin extends Machine<Piece> {
    @Override
    void scrap() {
      scrapped += 10;
    }
  }

  @Model(until = 100, replications = 1)
  static class Shop {
    @Source(population = 5, to = "plain")
    Piece forPlain() {
      return new Piece();
    }

    @Source(population = 5, to = "roomy")
    Piece forRoomy() {
      return new Piece();
    }

    @Source(population = 5, to = "twin")
    Piece forTwin() {
      return new Piece();
    }

    Machine<Piece> plain;

    @Queue(capacity = 4)
    @Service(dist = "exp(mean=0.001)")
    Machine<Piece> roomy;

    Twin twin;

    Tally scrappedBefore;

    @OnDeparture("plain")
    void left(Machine<Piece> machine) {
      scrappedBefore.add(machine.scrapped);
    }
  }

  private final Results shop = ShopSimulator.experiment().set("roomy.scrapCost", 7).run();

  @Test
  void theClassGivesTheDefaultsAndItsHandlersHearOnlyItsOwnStation() {
    assertThat(shop.mean("plain.sojourn")).isEqualTo(6);
    assertThat(shop.mean("plain.found")).isWithin(1e-12).of((0 + 1 + 2 + 2 + 2) / 5.0);
    assertThat(shop.mean("plain.cost")).isEqualTo(15);
    assertThat(shop.mean("scrappedBefore")).isEqualTo(3);
  }

  @Test
  void theFieldOverridesTheClassAndHasItsOwnParameters() {
    assertThat(shop.mean("roomy.sojourn")).isLessThan(1);
    assertThat(shop.mean("roomy.cost")).isEqualTo(7);
  }

  @Test
  void aSubclassOverridesOneAttributeOrHandlerAndInheritsTheRest() {
    assertThat(shop.mean("twin.sojourn")).isEqualTo(4);
    assertThat(shop.mean("twin.cost")).isEqualTo(150);
  }

  /** It cools down for 3 after every piece. */
  @Queue(balk = "crowded")
  @Service(dist = "work", speed = "pace")
  static class Oven extends Station<Piece> {
    @State boolean hot;

    double work(int index) {
      return index + 1;
    }

    double pace() {
      return hot ? 0 : 1;
    }

    boolean crowded() {
      return size() >= 2;
    }

    boolean isHot() {
      return hot;
    }

    @OnDeparture
    void heat() {
      hot = true;
    }

    @Source(dist = "const", mean = 3, when = "isHot")
    void cool() {
      hot = false;
    }
  }

  @Model(until = 100, replications = 1)
  static class Bakery {
    @Source(population = 3, to = "oven[0]")
    Piece loaf() {
      return new Piece();
    }

    @Queue(copies = 2)
    @Route("oven[i+1]")
    Oven[] oven;
  }

  /** The first oven is done at 1 and 5, and the second at 3 and 8. */
  @Test
  void eachOfAnArrayHasItsOwnSourcesStateAndIndex() {
    Results results = BakerySimulator.experiment().run();
    assertThat(results.mean("oven[0].balks")).isEqualTo(1);
    assertThat(results.mean("loaf.lifetime")).isEqualTo(5.5);
    assertThat(results.mean("oven[1].hot")).isWithin(1e-12).of(0.06);
  }
}
