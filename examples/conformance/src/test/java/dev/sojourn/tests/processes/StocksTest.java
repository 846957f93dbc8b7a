package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;

class StocksTest {
  @Model
  static class Belt {
    @Stock(capacity = 1)
    Store<String> belt;

    @Source(population = 1)
    class Maker extends Teller {
      @Lifecycle
      void make() {
        for (String item : List.of("a", "b", "c")) {
          belt.put(item);
          say("put " + item);
        }
      }
    }

    @Source(population = 1)
    class Packer extends Teller {
      @Lifecycle
      void pack() {
        String item;
        do {
          hold(2);
          item = belt.take(1);
          say("took " + item);
        } while (item != null);
      }
    }
  }

  @Test
  void fullStoreMakesThePutterWait() {
    Story.of(BeltSimulator.experiment())
        .says("0 put a", "2 took a", "2 put b", "4 took b", "4 put c", "6 took c", "9 took null")
        .has("belt.size", 6.0 / 9)
        .has("belt.puts", 3)
        .has("belt.putWait", 4.0 / 3);
  }

  @Test
  void storeWithNoRoomPassesFromHandToHand() {
    Story.of(BeltSimulator.experiment().set("belt.capacity", 0))
        .says("2 took a", "2 put a", "4 took b", "4 put b", "6 took c", "6 put c", "9 took null")
        .has("belt.size", 0);
  }

  @Model
  static class Post {
    Store<Integer> box;
    int letters;

    @Source(dist = "const", mean = 1, limit = 4)
    void deliver() {
      box.offer(++letters);
    }

    @Source(population = 2)
    class Reader extends Teller {
      @Lifecycle
      void read() {
        int wanted = 5 - (int) id();
        say(box.take(letter -> letter == wanted) + " then " + box.poll());
      }
    }
  }

  @Test
  void choosyTakerLeavesOtherItems() {
    Story.of(PostSimulator.experiment()).says("3 3 then 1", "4 4 then 2");
  }

  @Model
  static class Fuel {
    @Param double patience = 100;
    @Param double load = 8;

    @Stock(capacity = 10, initial = 3)
    Container tank;

    @Source(dist = "sequence(0, 1)")
    class Car extends Teller {
      @Lifecycle
      void fill() {
        say(id() + " " + tank.take(id() == 1 ? 6 : 1, patience) + " " + tank.level());
      }
    }

    @Source(dist = "sequence(5)")
    class Tanker extends Teller {
      @Lifecycle
      void unload() {
        say("tanker " + tank.put(load, 2));
      }
    }
  }

  @Test
  void smallAmountDoesNotOvertake() {
    Story.of(FuelSimulator.experiment().set("load", 7))
        .says("5 tanker true", "5 1 true 3.0", "5 2 true 3.0");
  }

  @Test
  void putWaitsUntilAllOfItFits() {
    Story.of(FuelSimulator.experiment())
        .says("7 tanker false", "100 1 false 2.0", "100 2 true 2.0");
  }

  @Test
  void givingUpLetsTheNextThrough() {
    Story.of(FuelSimulator.experiment().set("patience", 3))
        .says("3 1 false 2.0", "3 2 true 2.0", "5 tanker true");
  }

  @Test
  void amountAboveTheCapacityIsRefused() {
    assertThat(Story.failure(FuelSimulator.experiment().set("load", 11)))
        .contains("tank.put was given 11, but the capacity is 10");
  }

  @Test
  void sizesAreChecked() {
    assertThat(
            assertThrows(
                InputException.class,
                () -> FuelSimulator.experiment().set("tank.initial", 12).run()))
        .hasMessageThat()
        .contains("tank.initial is 12 and tank.capacity is 10");
    assertThat(
            assertThrows(
                InputException.class,
                () -> BeltSimulator.experiment().set("belt.capacity", 1.5).run()))
        .hasMessageThat()
        .contains("belt.capacity is 1.5");
  }
}
