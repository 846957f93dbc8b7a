package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A copy of the starter builds and runs outside the checkout. Its Maven gets a repository of its
 * own that holds the jars of this build, and reads all else from the repository of this build.
 */
class StarterIT {
  private static final String VERSION = System.getProperty("sojourn.version");
  private static final String SETTINGS =
      """
      <settings><profiles><profile>
        <id>cache</id>
        <activation><activeByDefault>true</activeByDefault></activation>
        <repositories><repository>%1$s</repository></repositories>
        <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
      </profile></profiles></settings>
      """;
  private static final String CACHE =
      "<id>cache</id><url>%s</url><releases><checksumPolicy>ignore</checksumPolicy></releases>";

  @TempDir Path temp;

  @Test
  void buildsTestsAndRuns() throws IOException {
    assumeTrue(VERSION != null, "only Maven can say where it and its repository are");
    Path starter = Folders.ROOT.resolve("examples/starter");
    Path copy = temp.resolve("my first model");
    for (Path file : Folders.find(starter.resolve("src"), "")) {
      copy(file, copy.resolve(starter.relativize(file)));
    }
    copy(starter.resolve("pom.xml"), copy.resolve("pom.xml"));
    assertThat(Folders.read(copy.resolve("pom.xml"))).contains("<sojourn.version>" + VERSION + "<");

    install("sojourn-parent", "pom.xml", "pom");
    installModule("sojourn-runtime", "runtime", "dependency-reduced-pom.xml");
    installModule("sojourn-cli", "runtime/cli", "pom.xml");
    installModule("sojourn-processor", "processor", "dependency-reduced-pom.xml");
    assertThat(maven(copy).succeeded().out()).contains("Tests run: 3, Failures: 0");

    Outcome run = Jdk.OWN.java(copy, "-jar", "target/bank.jar", "--until", "2000").succeeded();
    assertThat(run.out()).containsMatch("delayed +0\\.\\d+");
  }

  private Outcome maven(Path project) {
    String cache = CACHE.formatted(Path.of(System.getProperty("maven.cache")).toUri());
    Path settings = Folders.write(temp, "settings.xml", SETTINGS.formatted(cache));
    Folders.write(project, ".mvn/jvm.config", String.join("\n", Jdk.TOOL));
    Path mvn =
        Path.of(
            System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd");
    String repository = "-Dmaven.repo.local=" + temp.resolve("repository");
    return Outcome.of(
        project,
        List.of(mvn, "-B", "--no-transfer-progress", "-s", settings, repository, "package"));
  }

  private void installModule(String artifact, String module, String pom) throws IOException {
    install(artifact, module + "/" + pom, "pom");
    install(artifact, module + "/target/" + artifact + "-" + VERSION + ".jar", "jar");
  }

  private void install(String artifact, String file, String ending) throws IOException {
    Path folder = temp.resolve("repository/dev/sojourn").resolve(artifact).resolve(VERSION);
    copy(Folders.ROOT.resolve(file), folder.resolve(artifact + "-" + VERSION + "." + ending));
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to);
  }
}
