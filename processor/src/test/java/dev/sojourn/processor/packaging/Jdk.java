package dev.sojourn.processor.packaging;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, whose tools run as processes. */
record Jdk(Path home) {
  static final Jdk OWN = new Jdk(Path.of(System.getProperty("java.home")));

  /** These runs are short, so the optimising compiler would only take a core from them. */
  private static final List<String> BRIEF =
      List.of(
          "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Duser.language=en");

  /**
   * For a compiler or a build tool, whose own classes need no verifying. javac would start with 8
   * MB.
   */
  static final List<String> TOOL =
      Stream.concat(
              BRIEF.stream(),
              Stream.of(
                  "-Xms384m", "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"))
          .toList();

  private static final String VARIABLE = "SOJOURN_OTHER_JDK";
  private static final List<String> FOLDERS =
      List.of(
          "/usr/lib/jvm",
          "/Library/Java/JavaVirtualMachines",
          "C:/Program Files/Java",
          "C:/Program Files/Eclipse Adoptium",
          System.getProperty("user.home") + "/.sdkman/candidates/java",
          System.getProperty("user.home") + "/.jdks");

  /** The JDK whose version is furthest from this one's. Without one, the test is skipped. */
  static Jdk other() {
    if (System.getenv(VARIABLE) != null) {
      return new Jdk(Path.of(System.getenv(VARIABLE)));
    }
    int own = Runtime.version().feature();
    return FOLDERS.stream()
        .map(folder -> new File(folder).listFiles())
        .flatMap(homes -> homes == null ? Stream.empty() : Stream.of(homes).sorted())
        .flatMap(home -> Stream.of(home.toPath(), home.toPath().resolve("Contents/Home")))
        .map(Jdk::new)
        .filter(jdk -> jdk.version() >= 17 && jdk.version() != own)
        .max(Comparator.comparing(jdk -> Math.abs(jdk.version() - own)))
        .orElseGet(
            () -> {
              String notice = "Skipped: no second JDK was found; name one in " + VARIABLE;
              System.err.println(notice);
              return abort(notice);
            });
  }

  /** Its feature version; 0 if it is no JDK. */
  int version() {
    Path release = home.resolve("release");
    if (!Files.isRegularFile(release)
        || Stream.of("bin/javac", "bin/javac.exe")
            .noneMatch(tool -> Files.exists(home.resolve(tool)))) {
      return 0;
    }
    Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Folders.read(release));
    return version.find() ? Integer.parseInt(version.group(1)) : 0;
  }

  Outcome java(Path folder, Object... arguments) {
    return run("java", BRIEF, folder, arguments);
  }

  Outcome javac(Path folder, Object... arguments) {
    return run("javac", TOOL.stream().map("-J"::concat).toList(), folder, arguments);
  }

  private Outcome run(String tool, List<String> flags, Path folder, Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool), flags));
    command.addAll(List.of(arguments));
    return Outcome.of(folder, command);
  }
}
