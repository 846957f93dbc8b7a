package dev.sojourn.tests.copy;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunTest {
  @Model(until = 100)
  static class Desk {
    @Param double work = 3;
    @Param int fee = 2;
    @Param double between = 1000;
    Object keepsake;
    int ends;

    @Source(dist = "const", mean = 2, to = "desk")
    static class Client extends Entity {}

    @Queue(capacity = 20, patience = "const(50)")
    @Service(dist = "const(work)")
    Station<Client> desk;

    @State boolean open = true;

    @Source(dist = "const", mean = 7, when = "isOpen", on = "const(between)", off = "const(1)")
    void bell() {}

    boolean isOpen() {
      return open;
    }

    @OnEnd
    void end() {
      ends++;
    }

    @Metric
    double income() {
      return fee * 10.0;
    }
  }

  @Model(until = 2_000, warmup = 100)
  static class Noisy {
    @Source(dist = "exp", rate = 0.8, to = "desk")
    static class Client extends Entity {}

    @Service(dist = "exp", rate = 1)
    Station<Client> desk;
  }

  @Model
  static class Morning {
    static int opened;

    static class Client extends Entity {}

    static class Walker extends Entity {
      @Lifecycle
      void walk() {
        hold(1);
      }
    }

    @Queue(patience = "const(10)")
    @Service(dist = "uniform(min=0, max=8)")
    Station<Client> desk;

    Sim sim;

    @OnStart
    void open() {
      sim.place(desk, new Client(), 1, 6);
      sim.place(desk, new Client(), 3);
      sim.place(desk, new Client(), 9.999999);
      sim.start(new Walker(), 4);
    }

    Tally firstEnd;

    @OnDeparture
    void leave(Client client) {
      if (client.id() == 1) {
        firstEnd.add(sim.now());
      }
    }
  }

  @Test
  void stepsFromEventToEventAndEndsOnce() {
    Run<Desk> run = DeskSimulator.start();
    List<Double> times = new ArrayList<>();
    while (times.size() < 5 && run.step()) {
      times.add(run.now());
    }
    assertThat(times).containsExactly(2.0, 4.0, 5.0, 6.0, 7.0).inOrder();
    assertThat(run.model().desk.size()).isEqualTo(2);
    assertThat(run.metric("desk.wait")).isEqualTo(0.5);
    assertThat(run.advanceTo(1000)).isFalse();
    assertThat(run.step()).isFalse();
    assertThat(run.now()).isEqualTo(100);
    assertThat(run.model().ends).isEqualTo(1);
  }

  @Test
  void isTheFirstReplicationOfItsExperiment() {
    Experiment experiment =
        NoisySimulator.experiment().seed(5).set("Client.rate", 0.7).replications(1);
    Run<Noisy> run = NoisySimulator.start(experiment);
    while (run.step()) {
      assertThat(run.now()).isAtMost(2_000);
    }
    Results results = experiment.run();
    for (String name : List.of("desk.wait", "desk.size", "desk.arrivals")) {
      assertThat(run.metric(name)).isEqualTo(results.estimate(name).mean());
    }
  }

  @Test
  void whatIsDoneToTheModelCounts() {
    Run<Desk> run = DeskSimulator.start();
    run.advanceTo(13);
    run.model().open = false;
    run.advanceTo(52);
    assertThat(run.metric("bell.count")).isEqualTo(1);
    assertThat(run.metric("open")).isEqualTo(0.25);
  }

  @Test
  void parametersChangeFromNowOnAndOnlyInTheCopy() {
    Run<Desk> run = DeskSimulator.start();
    run.advanceTo(20);
    Run<Desk> other = run.copy();
    other.set("desk.servers", 10);
    assertThat(other.model().desk.waiting()).isEqualTo(0);
    other.set("work", 0.5);
    other.set("fee", 3);
    other.set("Client.mean", 1);
    other.advanceTo(30);
    other.resetMetrics();
    other.advanceTo(40);
    assertThat(other.metric("desk.sojourn")).isEqualTo(0.5);
    assertThat(other.metric("desk.arrivals")).isEqualTo(10);
    assertThat(other.metric("income")).isEqualTo(30);
    assertThat(other.sim().param("fee")).isEqualTo(3);
    assertThat(run.metric("income")).isEqualTo(20);
    run.set("desk.capacity", 1);
    run.advanceTo(25);
    assertThat(run.metric("desk.drops")).isEqualTo(2);
  }

  @Test
  void refusesWhatCannotChangeAndChangesNothing() {
    Run<Desk> run = DeskSimulator.start();
    assertThat(refusal(() -> run.set("desk.discipline", "LIFO")))
        .contains("desk.discipline cannot change in mid-run");
    assertThat(refusal(() -> run.set("desk.servrs", 2))).contains("desk.servers");
    assertThat(refusal(() -> run.set("desk.servers", 21))).contains("capacity");
    assertThat(refusal(() -> run.set("between", 5))).contains("bell.on cannot change");
    assertThat(run.model().between).isEqualTo(1000);
    assertThat(refusal(() -> run.metric("desk.wiat"))).contains("desk.wait");
    run.advanceTo(5);
    assertThat(refusal(() -> run.advanceTo(4))).contains("cannot go back");
    assertThat(refusal(() -> DeskSimulator.start(NoisySimulator.experiment())))
        .contains("another model");
  }

  @Test
  void branchesKeepTheResidualsAndPartByTheirNumbers() {
    Run<Noisy> run = NoisySimulator.start();
    run.advanceTo(500);
    List<Run<Noisy>> all =
        List.of(run.branch(7), run.branch(7), run.branch(8), run.branch(7).branch(7), run);
    all.forEach(Run::step);
    assertThat(all.stream().map(Run::now).distinct()).hasSize(1);
    all.forEach(each -> each.advanceTo(2_000));
    assertThat(all.get(0).metric("desk.wait")).isEqualTo(all.get(1).metric("desk.wait"));
    assertThat(all.stream().map(each -> each.metric("desk.wait")).distinct()).hasSize(4);
  }

  @Test
  void namesWhatCannotBeCopiedAndWarnsOfStatics() {
    Run<Desk> run = DeskSimulator.start();
    run.model().keepsake = new StringReader("");
    assertThat(refusal(run::copy)).contains("RunTest.Desk.keepsake holds a java.io.StringReader");
    assertThat(MorningSimulator.start().copy().warnings().toString()).contains("Morning.opened");
    try (Run<Morning> threaded =
        MorningSimulator.start(MorningSimulator.experiment().threadedProcesses())) {
      assertThat(refusal(threaded::copy)).contains("on a thread");
    }
  }

  @Test
  void aCallbackThatHasFiredIsNotCopied() {
    Run<Morning> run = MorningSimulator.start();
    run.advanceTo(2);
    StringReader reader = new StringReader("");
    run.model().sim.after(1, reader::close);
    assertThat(refusal(run::copy)).contains("java.io.StringReader");
    run.advanceTo(3.5);
    assertThat(run.copy().now()).isEqualTo(3.5);
  }

  @Test
  void startsWithEntitiesThatHaveWaitedOrBeenServed() {
    Results results = MorningSimulator.experiment().replications(2_000).run();
    // Uniform on (0, 8) and above 6 leaves 1 on average.
    assertThat(results.estimate("firstEnd").mean()).isWithin(0.05).of(1);
    assertThat(results.estimate("desk.wait").mean())
        .isWithin(1e-9)
        .of(3 + results.estimate("firstEnd").mean());
    assertThat(results.estimate("desk.reneges").mean()).isEqualTo(1);
    assertThat(results.estimate("Walker.lifetime").mean()).isEqualTo(5);
  }

  @Test
  void pointsBranchFromOneHistory() {
    Results results =
        NoisySimulator.experiment().replications(1).branchAt(700).sweep("desk.servers", 1, 2).run();
    Run<Noisy> run = NoisySimulator.start();
    run.advanceTo(700);
    run.resetMetrics();
    for (int servers = 1; servers <= 2; servers++) {
      Run<Noisy> other = run.copy();
      other.set("desk.servers", servers);
      other.advanceTo(2_000);
      assertThat(results.points().get(servers - 1).estimate("desk.wait").mean())
          .isEqualTo(other.metric("desk.wait"));
    }
    assertThat(results.points().get(1).difference("desk.arrivals").mean()).isEqualTo(0);
  }

  @Test
  void watchingTheHistoryChangesNoDigit() {
    Experiment experiment =
        NoisySimulator.experiment().branchAt(700).sweep("Client.rate", 0.8, 0.4);
    Results.Point copied = experiment.run().points().get(1);
    Results.Point watched = experiment.transientMeans(500).run().points().get(1);
    assertThat(watched.estimate("desk.wait")).isEqualTo(copied.estimate("desk.wait"));
    assertThat(watched.transientMeans("desk.throughput").get(0).estimate().mean())
        .isWithin(0.06)
        .of(0.8);
    assertThat(copied.estimate("desk.throughput").mean()).isWithin(0.03).of(0.4);
    assertThat(
            refusal(
                () ->
                    NoisySimulator.experiment()
                        .branchAt(700)
                        .sweep("desk.discipline", "FIFO,LIFO")
                        .run()))
        .contains("desk.discipline cannot change");
  }

  private static String refusal(Runnable action) {
    return assertThrows(InputException.class, action::run).getMessage();
  }
}
