package dev.sojourn.processor.lifecycle;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.sojourn.Experiment;
import dev.sojourn.Results;
import dev.sojourn.processor.Compilations;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A process is used again only where its twin, whose entity has a field, gives the same digits. */
class ReuseTest {
  record Case(boolean isReused, String body, String members) {}

  private static final String MODEL =
      """
      @Model(until = 300, replications = 1)
      class M {
        final java.util.Set<Object> kept = new java.util.HashSet<>();
        Tally seen;
        Resource plain;
        Store<Long> shelf;
        @Queue(discipline = Discipline.PREEMPTIVE, capacity = 3, patience = "exp(mean=2)")
        Resource harsh;

        @Source(dist = "exp", rate = 0.4, copies = 2)
        class Guest extends Entity {
          %s
          @Override public int priority() { return (int) (id() %% 3); }
          @Lifecycle void stay(Rng rng, Sim sim%s) { %s }
          void use(Resource desk, double time) { acquire(desk); hold(time); release(desk); }
        }

        @Metric double distinct() { return kept.size(); }
        %s
      }
      """;

  static final List<Case> CASES =
      List.of(
          reused("double from = now(); use(plain, rng.expRate(1)); seen.add(now() - from + id());"),
          reused("use(harsh, rng.expRate(1)); seen.add(createdAt());"),
          reused(
              "try { use(harsh, rng.expRate(1)); } catch (TurnedAway e) { seen.add(id()); }"
                  + " finally { hold(1); }"),
          reused("if (tryAcquire(plain, 0.5)) { hold(1); release(plain); } else { seen.add(1); }"),
          reused("if (id() % 2 == 0) { seen.add(shelf.take()); } else { shelf.put(id()); }"),
          reused("for (int n = 0; n < id() % 4; n++) { hold(1); seen.add(n); }"),
          reused("long own = id(); sim.after(20, () -> kept.add(own)); hold(1);"),
          reused("hold(1 + copy); seen.add(copy * id());"),
          new Case(true, "use(plain, 1);", "@OnDeparture void note(Guest g) { seen.add(g.id()); }"),
          new Case(false, "use(plain, 1);", "@OnDeparture void keep(Guest g) { kept.add(g); }"),
          fresh("kept.add(this); hold(1);"),
          fresh("kept.add(Guest.this); hold(1);"),
          fresh("hold(1); seen.add(toString().isEmpty() ? 0 : 1);"),
          fresh("sim.after(20, () -> kept.add(id())); hold(1);"),
          fresh(
              "sim.after(20, new Runnable() { public void run() { kept.add(id()); } }); hold(1);"),
          fresh("hold(rng.expRate(1)); rng = null;"));

  @ParameterizedTest
  @FieldSource("CASES")
  void nobodyCanTell(Case tried) throws IOException {
    Compilation blank = compile(tried, "");
    Compilation twin = compile(tried, "int unused;");
    assertThat(reuses(blank)).isEqualTo(tried.isReused());
    assertThat(reuses(twin)).isFalse();
    Results.Point expected = Compilations.experiment(twin, "M").run().point();
    assertThat(expected.events()).isGreaterThan(200);
    Experiment experiment = Compilations.experiment(blank, "M");
    assertThat(experiment.run().point().metrics()).isEqualTo(expected.metrics());
    assertThat(experiment.threadedProcesses().run().point().metrics())
        .isEqualTo(expected.metrics());
  }

  private static Case reused(String body) {
    return new Case(true, body, "");
  }

  private static Case fresh(String body) {
    return new Case(false, body, "");
  }

  private static Compilation compile(Case tried, String field) {
    String index = tried.body().contains("copy") ? ", int copy" : "";
    return Compilations.compile("M", MODEL.formatted(field, index, tried.body(), tried.members()));
  }

  private static boolean reuses(Compilation compilation) throws IOException {
    assertThat(compilation.errors()).isEmpty();
    return compilation
        .generatedSourceFile("MSimulator")
        .orElseThrow()
        .getCharContent(true)
        .toString()
        .contains(".reuse()");
  }
}
