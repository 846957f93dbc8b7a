package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.processor.compilers.Case;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.internal.compiler.batch.Main;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every example, compiled against the packaged jar in each way, gives the same digits. */
class EveryCompilerIT {
  private static final String JAR = System.getProperty("sojourn.jar");
  private static final List<String> STRICT =
      List.of("-encoding", "UTF-8", "-Werror", "-processorpath", JAR);

  @TempDir static Path folder;
  private static List<Path> sources;
  private static List<String> simulators;
  private static List<String> digits;

  @BeforeAll
  static void compileWithThisJdk() throws IOException {
    sources =
        new ArrayList<>(
            Folders.find(Folders.ROOT.resolve("examples/models/src/main/java"), ".java"));
    // They hold only JSpecify's marks, which the jar does not offer.
    sources.removeIf(file -> file.endsWith("package-info.java"));
    sources.add(Folders.ROOT.resolve("processor/src/test/resources/driver/Digits.java"));
    Path out = javac(Jdk.OWN, "own");
    simulators =
        Folders.find(out, "Simulator.java").stream()
            .map(
                file ->
                    out.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replace(".java", ""))
            .toList();
    digits = run(Jdk.OWN, out);
  }

  @Test
  void everyExampleRunsUnlessItNeedsAFile() {
    long models =
        sources.stream()
            .filter(file -> Pattern.compile("(?m)^ *@Model\\b").matcher(Folders.read(file)).find())
            .count();
    assertThat((long) simulators.size()).isAtLeast(models);
    for (String simulator : simulators) {
      String first =
          digits.stream()
              .filter(line -> line.startsWith(simulator + " "))
              .findFirst()
              .orElseThrow();
      assertThat(first).containsMatch(" ran \\d+ events| refused: .*\\.csv");
    }
  }

  @Test
  void anotherJdk() throws IOException {
    Jdk other = Jdk.other();
    Path out = javac(other, "other");
    assertSameSources(out);
    assertThat(run(other, out)).containsExactlyElementsIn(digits).inOrder();
  }

  @Test
  void ecj() throws Exception {
    Path ecj = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path out = Files.createDirectories(folder.resolve("ecj"));
    List<Object> options = List.of("-17", "-encoding", "UTF-8", "-nowarn", "-d", out, "-s", out);
    Jdk.OWN
        .java(folder, Jdk.TOOL, "-jar", ecj, options, "-cp", JAR, "-processorpath", JAR, sources)
        .succeeded();
    assertThat(run(Jdk.OWN, out)).containsExactlyElementsIn(digits).inOrder();
  }

  @Test
  void aNamedModule() {
    Path descriptor =
        Folders.write(folder, "module-info.java", "module shop { requires dev.sojourn; }");
    Path out = folder.resolve("module");
    Jdk.OWN
        .javac(
            folder,
            STRICT,
            "-Xlint:all,-requires-automatic",
            "-p",
            JAR,
            "-d",
            out,
            descriptor,
            sources)
        .succeeded();
    Outcome run =
        Jdk.OWN.java(
            folder, "-p", JAR + File.pathSeparator + out, "-m", "shop/driver.Digits", simulators);
    assertThat(run.succeeded().out().lines().toList()).containsExactlyElementsIn(digits).inOrder();
  }

  @Test
  void anotherJdkFindsTheSameMistakes() {
    List<Case> cases = Case.in("mistakes");
    List<String> options =
        List.of(
            "-proc:only",
            "-XDrawDiagnostics",
            "-Xmaxerrs",
            "10000",
            "-Xmaxwarns",
            "10000",
            "-d",
            "checked");
    List<Path> files = Case.onDisk(cases, folder).stream().map(folder::relativize).toList();
    String printed =
        Jdk.other().javac(folder, options, "-cp", JAR, "-processorpath", JAR, files).err();
    List<Finding> found =
        Pattern.compile(
                "(?m)^(\\w+\\.java):(\\d+):(\\d+): compiler\\.(\\w+)\\.proc\\.messager: (.*)")
            .matcher(printed)
            .results()
            .map(
                m ->
                    new Finding(
                        m.group(1),
                        Long.parseLong(m.group(2)),
                        Long.parseLong(m.group(3)),
                        kind(m.group(4)),
                        m.group(5)))
            .toList();
    cases.forEach(each -> each.verify(found, true));
  }

  private static String kind(String code) {
    return code.equals("err") ? "error" : code.equals("warn") ? "warning" : code;
  }

  private static void assertSameSources(Path out) {
    for (String simulator : simulators) {
      String file = simulator.replace('.', '/') + ".java";
      assertWithMessage(file)
          .that(Folders.read(out.resolve(file)))
          .isEqualTo(Folders.read(folder.resolve("own").resolve(file)));
    }
  }

  private static Path javac(Jdk jdk, String name) throws IOException {
    Path out = Files.createDirectories(folder.resolve(name));
    jdk.javac(folder, STRICT, "-Xlint:all", "-cp", JAR, "-d", out, sources).succeeded();
    return out;
  }

  private static List<String> run(Jdk jdk, Path out) {
    return jdk.java(folder, "-cp", JAR + File.pathSeparator + out, "driver.Digits", simulators)
        .succeeded()
        .out()
        .lines()
        .toList();
  }
}
