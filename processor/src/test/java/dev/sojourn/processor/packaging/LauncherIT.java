package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user with a copy of sojourn.jar and nothing else, in a folder with spaces in its name. */
class LauncherIT {
  private static final String CLOCK =
      """
      import dev.sojourn.*;
      @Model(until = 12, replications = 1) public class Clock {
        @Source(dist = "const", mean = 1) void tick() {}
      }
      """;

  private Path folder;

  @BeforeEach
  void copyTheJar(@TempDir Path temp) throws IOException {
    folder = Files.createDirectories(temp.resolve("my models"));
    Files.copy(Path.of(System.getProperty("sojourn.jar")), folder.resolve("sojourn.jar"));
    Folders.write(folder, "Clock.java", CLOCK);
  }

  @Test
  void runsAModelWithOptionsAndLeavesNothingBehind() {
    Outcome run = sojourn("run", "Clock.java", "--set", "tick.mean=0.5").succeeded();
    assertThat(run.out()).containsMatch("tick.count +24 ");
    assertThat(folder.toFile().list()).asList().containsExactly("Clock.java", "sojourn.jar");
  }

  @Test
  void findsTheSourcesAndTheJdksModulesThatAModelRefersTo() throws IOException {
    Folders.write(
        folder,
        "src/town/parts/Bell.java",
        """
        package town.parts;
        import dev.sojourn.*;
        public class Bell { @Source(dist = "const", mean = 3) public void ring() { java.sql.Date.valueOf("2000-01-01"); } }
        """);
    String model =
        "\uFEFFpackage town;\r\n" + CLOCK.replace("@Source", "@Part town.parts.Bell bell; @Source");
    Files.write(folder.resolve("src/town/Clock (2).java"), model.getBytes(UTF_16LE));
    assertThat(sojourn("run", "src/town/Clock (2).java").succeeded().out())
        .containsMatch("bell.ring.count +4 ");
  }

  @Test
  void aCompileErrorIsBadInput() throws IOException {
    Files.writeString(
        folder.resolve("Clock.java"), CLOCK.replace("const", "cnst") + "// café", ISO_8859_1);
    Outcome run = sojourn("run", "Clock.java");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("Clock.java:3: error: [UnknownLaw]");
    assertThat(run.err())
        .endsWith("1 error\nerror: Clock.java does not compile, so nothing was run\n");
  }

  @Test
  void aFailingModelShowsOnlyItsOwnFrames() {
    Folders.write(
        folder,
        "Clock.java",
        CLOCK.replace("{}", "{ throw new IllegalStateException(\"broken\"); }"));
    Outcome run = sojourn("run", "Clock.java");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Clock.tick(Clock.java:3)");
    assertThat(run.err()).doesNotContainMatch("dev\\.sojourn|reflect");
  }

  @Test
  void saysWhatIsWrongWithTheFile() {
    Folders.write(folder, "Plain.java", "class Plain {}");
    assertRefused("did you mean \"Clock.java\"?", "run", "clock");
    assertRefused("Plain.java holds no model", "run", "Plain.java");
    assertRefused("run needs the file of a model", "run");
  }

  @Test
  void saysSoWhenJavaHasNoCompiler() {
    Outcome run =
        Jdk.OWN.java(
            folder, "--limit-modules", "java.base", "-jar", "sojourn.jar", "run", "Clock.java");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("install a JDK");
  }

  @Test
  void offersTheOtherCommands() {
    assertThat(sojourn("--help").succeeded().out()).containsMatch("(?s)run .* fit .* rng-test ");
    assertRefused("missing.csv", "fit", "missing.csv");
  }

  @Test
  void plainJavacNeedsOnlyTheJar() {
    Outcome build =
        Jdk.OWN.javac(
            folder,
            "-Xlint:all",
            "-Werror",
            "-cp",
            "sojourn.jar",
            "-processorpath",
            "sojourn.jar",
            "Clock.java");
    assertThat(build.succeeded().err()).isEmpty();
    String path = "sojourn.jar" + File.pathSeparator + ".";
    assertThat(Jdk.OWN.java(folder, "-cp", path, "ClockSimulator").succeeded().out())
        .containsMatch("tick.count +12 ");
  }

  @Test
  void javacWarnsWhenTheProcessorDidNotRun() {
    assertWarned(Jdk.OWN.javac(folder, "-proc:none", "-cp", "sojourn.jar", "Clock.java"));
  }

  @Test
  void javaOnTheSourceFilePointsToRun() {
    Outcome run = Jdk.OWN.java(folder, "-cp", "sojourn.jar", "Clock.java");
    assertWarned(run);
    assertThat(run.err()).contains("java -jar sojourn.jar run Clock.java");
  }

  @Test
  void aCompactSourceFilePointsToRun() {
    Jdk other = Jdk.other();
    assumeTrue(other.version() >= 25, "compact source files are of Java 25");
    Folders.write(folder, "Clock.java", CLOCK + "void main() {}");
    assertThat(other.java(folder, "-cp", "sojourn.jar", "Clock.java").err())
        .containsMatch("(?s)remove main\\(\\).*java -jar sojourn.jar run \\S*Clock.java");
  }

  @Test
  void theWarningComesWithTheErrorThatItExplains() {
    Folders.write(
        folder,
        "Study.java",
        "class Study { Object results = ClockSimulator.experiment().run(); }");
    Outcome build =
        Jdk.other().javac(folder, "-proc:none", "-cp", "sojourn.jar", "Study.java", "Clock.java");
    assertThat(build.err()).contains("cannot find symbol");
    assertWarned(build);
  }

  private static void assertWarned(Outcome build) {
    assertThat(build.err())
        .contains("Clock.java:2: warning: [ProcessorDidNotRun] ClockSimulator was not generated");
  }

  private void assertRefused(String message, String... arguments) {
    Outcome run = sojourn(arguments);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  private Outcome sojourn(String... arguments) {
    return Jdk.OWN.java(folder, "-jar", "sojourn.jar", List.of(arguments));
  }
}
