package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.DisciplineTest.desk;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Servers that come, go, break down and change speed. */
class ServersTest {
  private static final String FOUR = "a 0 5, b 0 5, c 0 5, d 0 5";

  @Model
  @SuppressWarnings("UnreachedStation")
  static class Cut extends Scripted {
    @Queue(servers = 3)
    @Service(dist = "work")
    Station<Task> desk;

    @Override
    Station<Task> entry() {
      return desk;
    }

    @OnStart
    void cut() {
      sim.after(4, () -> desk.setServers(1));
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void workInProgressFinishesWhenServersAreCut() {
    Scripted.Run run = Scripted.run(CutSimulator.experiment(), FOUR);
    assertThat(run.log()).isEqualTo("a@5, b@5, c@5, d@10");
    assertThat(run.mean("desk.utilization")).isEqualTo(1);
  }

  @Test
  void shiftsCutServersWithOrWithoutPreemption() {
    String shifts = "desk.shifts=3 for 4, 1 for 100";
    Scripted.Run finishing = desk(FOUR, shifts);
    assertThat(finishing.log()).isEqualTo("a@5, b@5, c@5, d@10");
    assertThat(finishing.mean("desk.utilization")).isEqualTo(1);
    assertThat(desk(FOUR, shifts, "desk.preemptOnShrink=true").log())
        .isEqualTo("a@5, b@6, c@7, d@12");
  }

  @Test
  void aLastShiftMayLastForEverAndAnyMayHaveUnlimitedServers() {
    assertThat(desk(FOUR, "desk.shifts=0 for 2, 1 for inf").log())
        .isEqualTo("a@7, b@12, c@17, d@22");
    assertThat(desk(FOUR, "desk.shifts=1 for 2, inf for 1").log()).isEqualTo("a@5, b@7, c@7, d@7");
    // With no horizon, the run must not wait for a shift that will never come back.
    assertThat(
            desk(
                    FOUR,
                    "desk.shifts=1 for 6, 0 for inf",
                    "desk.uptime=const(99)",
                    "desk.downtime=const(1)")
                .log())
        .isEqualTo("a@5, b@10");
    assertThat(
            assertThrows(InputException.class, () -> desk(FOUR, "desk.shifts=1 for inf, 2 for 3")))
        .hasMessageThat()
        .contains("\"2 for 3\" is never reached");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FIFO     | a@11, b@12, c@19, d@20",
        "LIFO     | a@11, b@12, c@19, d@20",
        "PRIORITY | c@11, b@12, a@19, d@20",
        "SJF      | b@5, c@12, a@19, d@20"
      })
  void thePreemptedResumeByRankAndArrivalAheadOfAllWhoHaveNotStarted(String rule, String log) {
    assertThat(
            desk(
                    "a 0 10, b 1 3 1, c 2 8 2, d 3.5 1 9",
                    "desk.discipline=" + rule,
                    "desk.shifts=3 for 3, 0 for 1, 1 for inf",
                    "desk.preemptOnShrink=true")
                .log())
        .isEqualTo(log);
  }

  @Test
  void shortestJobFirstPreemptsTheLongestJobHoweverLittleIsLeft() {
    String[] cut = {
      "desk.discipline=SJF", "desk.shifts=2 for 9, 1 for inf", "desk.preemptOnShrink=true"
    };
    assertThat(desk("long 0 10, short 8 5", cut).log()).isEqualTo("short@13, long@14");
  }

  @Test
  void aHigherPriorityWaitsUntilTheOvertimeIsOver() {
    String[] cut = {"desk.discipline=PREEMPTIVE", "desk.shifts=3 for 1, 1 for inf"};
    assertThat(desk("a 0 4, b 0 6, c 0 9, high 2 1 1", cut).log())
        .isEqualTo("a@4, b@6, high@7, c@10");
  }

  @Test
  void aServiceThatIsEvictedInOvertimeNeverEnds() {
    String[] full = {
      "desk.discipline=PREEMPTIVE", "desk.capacity=2", "desk.shifts=2 for 1, 0 for 19, 1 for inf"
    };
    assertThat(desk("a 0 4, b 0 9 1, high 2 1 2", full).log())
        .isEqualTo("a dropped@2, b@9, high@21");
    assertThat(desk("a 0 4, b 0 9, high 2 1 1, next 3 1 1", full).log())
        .isEqualTo("b dropped@2, a dropped@3, high@21, next@22");
  }

  @Test
  void aServiceThatEndsWithItsShiftIsNotLost() {
    assertThat(
            desk(
                    "a 0 4, b 0 1",
                    "desk.shifts=1 for 4, 0 for 6",
                    "desk.preemptOnShrink=true",
                    "desk.preemption=DROP")
                .log())
        .isEqualTo("a@4, b@11");
  }

  @Test
  void shiftsRepeatAndKeepARunAliveOnlyWhileThereIsWork() {
    assertThat(desk("a 0 2, b 0 2, c 0 2", "desk.shifts=0 for 9, 1 for 1").log())
        .isEqualTo("a@11, b@21, c@31");
    assertThat(desk("a 0 2", "desk.shifts=0 for 1").mean("desk.departures")).isEqualTo(0);
    assertThat(desk("a 0 2", "desk.shifts=1 for 1", "desk.batch=2").mean("desk.departures"))
        .isEqualTo(0);
  }

  @Test
  void aBreakdownPreemptsAndItsRepairResumes() {
    String up = "desk.uptime=const(value=3)";
    String down = "desk.downtime=const(value=10)";
    Scripted.Run run = desk("a 0 5, b 1 1 9", up, down, "desk.discipline=PRIORITY");
    assertThat(run.log()).isEqualTo("a@15, b@16");
    assertThat(run.mean("desk.utilization")).isEqualTo(1);
    assertThat(desk("a 2 2", up, down, "desk.preemption=RESTART").log()).isEqualTo("a@15");
    assertThat(desk("a 0 2, b 0 2", up, down, "desk.discipline=PS").log()).isEqualTo("a@14, b@14");
  }

  @Test
  void aShiftThatChangesDuringABreakdownHoldsFromTheRepair() {
    assertThat(
            desk(
                    "a 4 1, b 4 1",
                    "desk.uptime=sequence(3)",
                    "desk.downtime=const(value=10)",
                    "desk.shifts=1 for 5, 2 for 99")
                .log())
        .isEqualTo("a@14, b@14");
  }

  @Model
  @SuppressWarnings("UnreachedStation")
  static class Geared extends Scripted {
    @Service(dist = "work", speed = "gear")
    Station<Task> desk;

    @State double gear = 0.1;

    @Override
    Station<Task> entry() {
      return desk;
    }

    @Source(dist = "sequence(5, 1, 2)")
    void shift() {
      gear = gear == 2 ? 0 : 2;
    }

    double gear() {
      return gear;
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void aSpeedScalesTheResidualAndZeroFreezesIt() {
    assertThat(Scripted.run(GearedSimulator.experiment(), "a 0 1, b 0 3").log())
        .isEqualTo("a@5.25, b@8.75");
  }

  @Model(until = 30)
  @SuppressWarnings("UnreachedStation")
  static class Retry extends Scripted {
    @Queue(patience = "const(value=5)")
    @Service(dist = "work")
    Station<Task> desk;

    @Override
    Station<Task> entry() {
      return desk;
    }

    @OnRenege
    void again(Task task) {
      desk.send(task);
    }

    @OnService
    void served(Task task) {
      log(task.name + " starts");
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void aRenegerCanBeSentBack() {
    Scripted.Run run = Scripted.run(RetrySimulator.experiment(), "a 0 10, b 3 10");
    assertThat(run.log()).isEqualTo("a starts@0, b reneged@8, a@10, b starts@10, b@20");
    assertThat(run.mean("Task.lifetime")).isEqualTo(13.5);
  }
}
