package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plain classes and private members give, digit for digit, what the long way of writing gives. */
class SmallestModelsTest {
  private static final String LONG_FORM =
      """
      @Model(until = 200) class Bank {
        @Source(dist = "exp", rate = 0.7, to = "%1$s") static class Customer extends Entity {}
        @Queue(capacity = 10) @Service(dist = "exp", rate = 1) Station<Customer> %1$s;
      }
      """;

  private static final String HIDDEN =
      """
      @Model(until = 200) class Bank extends Base {
        private enum Door { OPEN, SHUT }
        @Param private double load = 0.5;
        @Param private Door first = Door.OPEN;
        @State private Door door;
        @State private final int[] seen = new int[2];
        @Level(rate = "drain") private double cash = 100;
        private Tally found;
        private Counter[] kinds = new Counter[2];
        private Sim sim;
        private Rng rng;
        private Signal bell;
        @Queue(servers = 2) private Resource clerks;
        @Part(copies = 2) private Branch[] branch;
        @Queue(balk = "tooLong") @Service(dist = "work") @Route(by = "next") private Station<Job> desk;
        private Bank() {}
        @Source(dist = "exp(rate=load)", when = "open", to = "desk")
        private static class Job extends Entity { private Job(Rng rng) {} }
        @Source(dist = "exp", rate = 0.2) private class Caller extends Entity {
          @Lifecycle private void live() { acquire(clerks); hold(rng.expMean(1)); release(clerks); bell.fire(); }
        }
        private static class Branch {
          @Service(dist = "exp", mean = 0.3) private Station<Job> till;
          @OnDeparture private void done(Job job, int index) {}
        }
        @OnStart private void begin() { door = first; }
        private boolean open() { return door == Door.OPEN; }
        private static double drain() { return -1; }
        private double work(Job job, Rng random) { return random.expMean(0.5); }
        private boolean tooLong(Station<Job> own) { return own.size() > 3; }
        private Station<Job> next(Job job) { return branch[(int) (job.id() % 2)].till; }
        @OnArrival("desk") private void look(Job job) { found.add(desk.size()); kinds[0].add(1); seen[1]++; }
        @OnThreshold(value = "cash", below = 0) private void broke() { door = Door.SHUT; }
        @Metric private double ended() { return sim.now(); }
      }
      class Base { @Metric private int inherited() { return 7; } }
      """;

  @TempDir Path folder;

  @Test
  void oneClassIsAModelWhoseStationIsNamedQueue() throws Exception {
    Results.Point expected = run(Compilers.JAVAC, "Bank", LONG_FORM.formatted("queue"));
    for (Compilers compiler : Compilers.values()) {
      assertSame(
          expected,
          run(
              compiler,
              "Customer",
              """
          @Model(until = 200) @Source(dist = "exp", rate = 0.7) @Queue(capacity = 10)
          @Service(dist = "exp", rate = 1) class Customer { @OnArrival void arrive() {} }
          """));
    }
  }

  @Test
  void twoPlainClassesInTwoFilesAreAModel() throws Exception {
    Results.Point expected = run(Compilers.JAVAC, "Bank", LONG_FORM.formatted("Teller"));
    for (Compilers compiler : Compilers.values()) {
      Results.Point found =
          run(
              compiler,
              "Customer",
              """
          @Source(dist = "exp", rate = 0.7, to = "Teller") class Customer {}
          """,
              """
          @Queue(capacity = 10) @Service(dist = "exp", rate = 1) class Teller {
            private int seen;
            @OnArrival private void count(Customer customer) { seen++; }
            @Metric private int counted() { return seen; }
          }
          """);
      assertSame(expected, found);
      assertThat(mean(found, "Teller.counted")).isEqualTo(mean(found, "Teller.arrivals"));
    }
  }

  @Test
  void plainClassesKeepTheirTypesAndPriorities() throws Exception {
    Results.Point found =
        run(
            Compilers.JAVAC,
            "Bank",
            """
        @Model(until = 200) class Bank {
          @Source(dist = "const", mean = 1, limit = 2, to = "Door") static class Guest {}
          @Source(dist = "const", mean = 3, limit = 1, to = "Door") static class Chief extends Guest {
            private int priority() { return 1; }
          }
          @Service(dist = "none") @Route("Desk") static class Door {
            double none(Guest guest) { return 0; }
          }
          @Queue(discipline = Discipline.PRIORITY) @Service(dist = "work") static class Desk {
            double work(Guest guest) { return guest instanceof Chief ? 5 : 10; }
          }
        }
        """);
    // The first guest is served from 1 to 11, the chief until 16, and then the second guest.
    assertThat(mean(found, "Chief.lifetime")).isEqualTo(13);
    assertThat(mean(found, "Guest.lifetime")).isEqualTo((10 + 24) / 2.0);
  }

  @Test
  void anyMemberMayBePrivate() throws Exception {
    Results.Point open = run(Compilers.JAVAC, "Bank", HIDDEN.replace("private ", ""));
    assertThat(mean(open, "inherited")).isEqualTo(7);
    assertThat(mean(open, "branch[1].till.departures")).isGreaterThan(5);
    for (Compilers compiler : Compilers.values()) {
      assertSame(open, run(compiler, "Bank", HIDDEN));
    }
  }

  @Test
  void aPartInAnotherPackageAndAClassFileMayKeepItsMembersPrivate() throws Exception {
    for (Compilers compiler : Compilers.values()) {
      Path out = folder.resolve("two steps by " + compiler);
      Path part =
          Folders.write(
              folder,
              "parts/Bell.java",
              """
          package parts; import dev.sojourn.*;
          public class Bell {
            private Counter rings;
            @Source(dist = "const", mean = 10) private void ring() { rings.add(2); }
          }
          """);
      Path model =
          Folders.write(
              folder,
              "Tower.java",
              "import dev.sojourn.*; @Model class Tower { @Part parts.Bell bell; }");
      compiler.compile(List.of(part), out);
      assertWithMessage(compiler.name()).that(compiler.compile(List.of(model), out)).isEmpty();
      assertThat(mean(Compilers.run(out, "Tower", 200).point(), "bell.rings.count")).isEqualTo(40);
    }
  }

  private Results.Point run(Compilers compiler, String model, String... sources) throws Exception {
    Path own = Files.createTempDirectory(folder, model);
    List<Path> files = new ArrayList<>();
    for (String source : sources) {
      files.add(
          Folders.write(own, "File" + files.size() + ".java", "import dev.sojourn.*; " + source));
    }
    assertWithMessage(compiler.name()).that(compiler.compile(files, own.resolve("out"))).isEmpty();
    return Compilers.run(own.resolve("out"), model, 200).point();
  }

  private static void assertSame(Results.Point expected, Results.Point found) {
    assertThat(found.events()).isEqualTo(expected.events());
    for (String metric : expected.metrics().keySet()) {
      assertWithMessage(metric).that(mean(found, metric)).isEqualTo(mean(expected, metric));
    }
  }

  private static double mean(Results.Point point, String metric) {
    assertThat(point.metrics()).containsKey(metric);
    return point.metrics().get(metric).mean();
  }
}
