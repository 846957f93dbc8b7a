package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.DisciplineTest.desk;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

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
