package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

class HandlerParametersTest {
  interface Billed {}

  @Model(until = 10, replications = 1)
  static class LooseTypes {
    @Source(dist = "const", mean = 1, limit = 3, to = "desk")
    static class Visitor extends Entity {}

    @Source(dist = "const", mean = 1, limit = 2, to = "desk")
    static class Client extends Entity implements Billed {}

    @Service(dist = "const", mean = 0.1)
    Station<Entity> desk;

    Counter entities;
    Counter stations;
    Counter bills;

    @OnDeparture
    void alone(Object any) {
      entities.add(any instanceof Entity ? 1 : 0);
    }

    @OnDeparture
    void besideTheEntity(Object any, Entity entity) {
      stations.add(any.equals(desk) ? 1 : 0);
    }

    @OnDeparture
    void byInterface(Billed billed) {
      bills.add(1);
    }
  }

  private final Results results = LooseTypesSimulator.experiment().run();

  @Test
  void anObjectIsTheEntity() {
    assertThat(results.point().metrics().get("entities.count").mean()).isEqualTo(5);
  }

  @Test
  void anObjectBesideTheEntityIsTheStation() {
    assertThat(results.point().metrics().get("stations.count").mean()).isEqualTo(5);
  }

  @Test
  void anInterfaceChoosesTheEntitiesThatHaveIt() {
    assertThat(results.point().metrics().get("bills.count").mean()).isEqualTo(2);
  }
}
