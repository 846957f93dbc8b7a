package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisciplineTest {
  @Model
  @SuppressWarnings("UnreachedStation")
  static class Desk extends Scripted {
    @Queue(discipline = Discipline.FIFO)
    @Service(dist = "work")
    Station<Task> desk;

    @Override
    Station<Task> entry() {
      return desk;
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  static Scripted.Run desk(String tasks, String... settings) {
    return Scripted.run(DeskSimulator.experiment(), tasks, settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FIFO        | a@6, b@9, c@10, d@12",
        "LIFO        | a@6, d@8, c@9, b@12",
        "PRIORITY    | a@6, d@8, b@11, c@12",
        "PREEMPTIVE  | d@5, b@6, a@11, c@12",
        "SJF         | a@6, c@7, d@9, b@12",
        "SRPT        | c@3, b@5, d@7, a@12",
        "PS          | c@5.66666666667, d@9.66666666667, b@10, a@12",
        "ROUND_ROBIN | c@5, b@9, d@10, a@12"
      })
  void eachDisciplineHasItsOrder(String discipline, String log) {
    Scripted.Run run = desk("a 0 6, b 1 3 1, c 2 1, d 3 2 2", "desk.discipline=" + discipline);
    assertThat(run.log()).isEqualTo(log);
    assertThat(run.mean("desk.utilization")).isWithin(1e-12).of(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RESUME | high@7, low@15",
        "RESTART | high@7, low@17",
        "DROP | low dropped@2, high@7"
      })
  void preemptedWorkResumesRestartsOrIsDropped(String fate, String log) {
    assertThat(
            desk("low 0 10, high 2 5 1", "desk.discipline=PREEMPTIVE", "desk.preemption=" + fate)
                .log())
        .isEqualTo(log);
  }

  @Test
  void aHigherArrivalEvictsTheLowestFromAFullStation() {
    assertThat(desk("low 0 10, high 1 10 1", "desk.discipline=PREEMPTIVE", "desk.capacity=1").log())
        .isEqualTo("low dropped@1, high@11");
    assertThat(
            desk("a 0 9, b 1 9, c 2 9, d 3 9 1", "desk.discipline=PREEMPTIVE", "desk.capacity=2")
                .log())
        .isEqualTo("c dropped@2, b dropped@3, d@12, a@18");
  }

  @Test
  void patienceEndsAtTheFirstService() {
    Scripted.Run run =
        desk("low 0 10, high 2 5 1", "desk.discipline=PREEMPTIVE", "desk.patience=const(value=3)");
    assertThat(run.log()).isEqualTo("high@7, low@15");
    assertThat(run.mean("desk.wait")).isEqualTo(0);
    assertThat(run.mean("desk.waiting")).isWithin(1e-12).of(5.0 / 15);
  }

  @Test
  void aServiceThatEndsAsPatienceDoesComesInTime() {
    assertThat(desk("a 0 3, b 0 1, c 0 1", "desk.patience=const(value=3)").log())
        .isEqualTo("a@3, c reneged@3, b@4");
  }

  @Test
  void sharingGivesNobodyMoreThanOneServer() {
    Scripted.Run run = desk("a 0 2, b 0 2, c 0 5", "desk.discipline=PS", "desk.servers=2");
    assertThat(run.log()).isEqualTo("a@3, b@3, c@6");
    assertThat(run.mean("desk.utilization")).isWithin(1e-12).of(0.75);
  }

  @Test
  void roundingLeavesNoSliverForAnotherRound() {
    assertThat(desk("a 0 0.8, b 0 9", "desk.discipline=ROUND_ROBIN", "desk.quantum=0.1").log())
        .isEqualTo("a@1.5, b@9.8");
  }

  /** In doubles 0.1 + 0.2 - 0.1 exceeds 0.2, so the one in service seems to have more left. */
  @ParameterizedTest
  @CsvSource({"RESUME", "RESTART", "DROP"})
  void roundingDoesNotLetAnEqualJobPreempt(String fate) {
    assertThat(
            desk("a 0.1 0.2, b 0.1 0.2", "desk.discipline=SRPT", "desk.preemption=" + fate).log())
        .isEqualTo("a@0.3, b@0.5");
  }

  @Test
  void unlimitedServersAreADelay() {
    assertThat(desk("a 0 5, b 1 2, c 1 9", "desk.servers=unlimited").log())
        .isEqualTo("b@3, a@5, c@10");
  }

  @Model
  @SuppressWarnings("UnreachedStation")
  static class Deadlines extends Scripted {
    @Queue(orderBy = "deadline", balk = "crowded", patience = "endurance")
    @Service(dist = "work")
    Station<Task> desk;

    @Override
    Station<Task> entry() {
      return desk;
    }

    double deadline(Task task) {
      return task.createdAt() + task.priority;
    }

    double endurance(Task task) {
      return task.priority > 50 ? 1 : Double.POSITIVE_INFINITY;
    }

    boolean crowded(Station<Task> station) {
      return station.waiting() >= 2;
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void methodsGiveTheOrderThePatienceAndWhoBalks() {
    String tasks = "a 0 9 30, x 0 1 99, b 2 1 20, c 3 1 5, d 4 1";
    Scripted.Run run = Scripted.run(DeadlinesSimulator.experiment(), tasks);
    assertThat(run.log()).isEqualTo("x reneged@1, d dropped@4, a@9, c@10, b@11");
    assertThat(run.mean("desk.balks")).isEqualTo(1);
    assertThat(run.mean("desk.loss")).isEqualTo(0.2);
    assertThat(
            Scripted.run(DeadlinesSimulator.experiment(), tasks, "desk.discipline=PREEMPTIVE")
                .log())
        .isEqualTo("x reneged@1, b@3, c@4, d@5, a@12");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "desk.discipline=FILO | must be one of FIFO, LAS, LIFO",
        "desk.quantum=0 | desk.quantum is 0, but must be above 0",
        "desk.timeout=-1 | desk.timeout is -1",
        "desk.whenFull=BLOCK | write whenFull in its @Queue",
        "desk.uptime=exp(mean=1) | desk.downtime is not given",
        "desk.shifts=1.5 for 3 | desk.shifts: ",
        "desk.patience=exp(men=1) | desk.patience: "
      })
  void aBadSettingIsNamed(String setting, String words) {
    assertThat(assertThrows(InputException.class, () -> desk("a 0 1", setting)))
        .hasMessageThat()
        .contains(words);
  }

  @Test
  void aNegativePatienceStopsTheRun() {
    assertThat(
            assertThrows(
                ModelException.class,
                () -> desk("a 0 1", "desk.patience=uniform(min=-9, max=0.001)")))
        .hasMessageThat()
        .contains("desk.patience drew the delay -");
  }
}
