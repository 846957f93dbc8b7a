package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.lifecycle.RandomLifecycles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes among the tools that users have around them. */
class ProcessesIT {
  private static final String JAR = System.getProperty("sojourn.jar");
  private static final String PATH = String.join(File.pathSeparator, JAR, "library.jar", "out");

  private static final String NEWEST =
      """
      import module java.base;
      import dev.sojourn.*;
      @Model class Newest {
        sealed interface Order { record Some(int count, String what) implements Order {} enum None implements Order { NONE } }
        @Source(population = 1) class Buyer extends Entity {
          @Lifecycle void shop() {
            for (var _ : List.of(1, 2)) hold(0.5);
            for (Order order : List.<Order>of(new Order.Some(3, "tea"), Order.None.NONE)) {
              switch (order) {
                case Order.Some(int count, _) when pause(count) -> hold(count);
                case Order.Some _ -> hold(100);
                case Order.None.NONE -> hold(10);
              }
            }
          }
          private boolean pause(int time) { hold(time); return true; }
        }
      }
      """;
  private static final String LIBRARY =
      """
      package retry;
      public final class Retry {
        public static Runnable times(int n, Runnable step) { return new Repeated(n, step); }
        private record Repeated(int n, Runnable step) implements Runnable {
          public void run() { for (int i = 0; i < n; i++) step.run(); }
        }
      }
      """;
  private static final String WITH_LOMBOK =
      """
      import dev.sojourn.*;
      @Model class Tidy {
        @lombok.Value @lombok.Builder static class Plan { double time; }
        @Source(population = 1) class Cleaner extends Entity {
          @Lifecycle void live() { retry.Retry.times(3, this::clean).run(); }
          @lombok.SneakyThrows void clean() {
            lombok.val plan = Plan.builder().time(2).build();
            @lombok.Cleanup AutoCloseable done = () -> hold(1);
            hold(plan.getTime());
          }
        }
      }
      """;
  private static final String DEBUGGED =
      """
      import dev.sojourn.*;
      @Model(replications = 1) class Debugged {
        @Source(population = 1) class Sleeper extends Entity {
          @Lifecycle void live() { nap(7); }
          void nap(int hours) {
            hold(hours);
            hold(1);
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void anotherJdkRunsRandomLifecyclesAndItsOwnSyntax() {
    Jdk other = Jdk.other();
    assumeTrue(other.version() >= 25, "the syntax is that of Java 25");
    int seed = Integer.getInteger("sojourn.seed", 25);
    Folders.write(folder, "M.java", "import dev.sojourn.*; " + RandomLifecycles.model(seed));
    Folders.write(folder, "Newest.java", NEWEST);
    assertThat(compile(other, JAR, "M.java", "Newest.java").err()).isEmpty();

    List<String> options = List.of("MSimulator", "--replications", "2", "--format", "csv");
    String compiled = run(other, options);
    assertThat(compiled).contains("digest");
    assertThat(run(other, options, "--processes", "thread")).isEqualTo(compiled);
    Outcome trimmed =
        other.java(folder, "--limit-modules", "java.base", "-cp", PATH, options).succeeded();
    assertThat(trimmed.out()).isEqualTo(compiled);
    assertThat(trimmed.err()).contains("requires jdk.unsupported");
    assertThat(run(other, "NewestSimulator")).containsMatch("Buyer.lifetime +17 ");
  }

  @Test
  void lombokAndALibraryThatKnowsNothingOfSojourn() throws Exception {
    Folders.write(folder, "Retry.java", LIBRARY);
    Jdk.OWN.javac(folder, "-d", "classes", "Retry.java").succeeded();
    String[] pack = {"cf", folder + "/library.jar", "-C", folder + "/classes", "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
        .isEqualTo(0);
    Path tool =
        Path.of(lombok.Value.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Folders.write(folder, "Tidy.java", WITH_LOMBOK);

    assertThat(compile(Jdk.OWN, tool + File.pathSeparator + JAR, "Tidy.java").err()).isEmpty();

    assertThat(Folders.find(folder, ".frames")).hasSize(1);
    assertThat(run(Jdk.OWN, "TidySimulator")).containsMatch("Cleaner.lifetime +9 ");
  }

  @Test
  void breakpointAfterAWaitIsReachedWithItsCallersAndLocals() throws Exception {
    Folders.write(folder, "Debugged.java", DEBUGGED);
    compile(Jdk.OWN, JAR, "Debugged.java");
    LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
    var arguments = connector.defaultArguments();
    String path = JAR + File.pathSeparator + folder.resolve("out");
    arguments.get("options").setValue("-XX:TieredStopAtLevel=1 -cp \"" + path + "\"");
    arguments.get("main").setValue("DebuggedSimulator");
    VirtualMachine jvm = connector.launch(arguments);
    try {
      List<StackFrame> frames = stopAt(jvm, "Debugged$Sleeper", 7).thread().frames();

      StackFrame top = frames.get(0);
      assertThat(top.getValue(top.visibleVariableByName("hours")).toString()).isEqualTo("7");
      assertThat(frames.get(1).location().toString()).isEqualTo("Debugged$Sleeper:4");
    } finally {
      jvm.process().destroyForcibly();
    }
  }

  private static BreakpointEvent stopAt(VirtualMachine jvm, String type, int line)
      throws Exception {
    ClassPrepareRequest loading = jvm.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter(type);
    loading.enable();
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof BreakpointEvent reached) {
          return reached;
        }
        if (event instanceof ClassPrepareEvent loaded) {
          jvm.eventRequestManager()
              .createBreakpointRequest(loaded.referenceType().locationsOfLine(line).get(0))
              .enable();
        }
      }
      events.resume();
    }
  }

  private Outcome compile(Jdk jdk, String processors, String... files) {
    List<String> paths =
        List.of("-cp", PATH + File.pathSeparator + processors, "-processorpath", processors);
    return jdk.javac(folder, "-g", paths, "-d", "out", List.of(files)).succeeded();
  }

  private String run(Jdk jdk, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("-cp", PATH));
    words.addAll(List.of(arguments));
    Outcome outcome = jdk.java(folder, words.toArray()).succeeded();
    assertThat(outcome.out() + outcome.err()).doesNotContain("on a thread");
    return outcome.out();
  }
}
