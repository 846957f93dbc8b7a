package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.processor.compilers.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parts and station classes that come from another jar, without their sources. */
class LibraryIT {
  private static final String LIBRARY =
      """
      package parts;
      import dev.sojourn.*;
      public class Net {
        public static class Ping extends Entity {}

        @Queue(discipline = Discipline.PRIORITY)
        @Service(dist = "const", mean = 1)
        @Service(entity = Ping.class, dist = "const", mean = 0.25)
        public static class Link<E extends Entity> extends Station<E> {
          @State public int sent;
          @OnDeparture public void count() { sent++; }
          @Metric public double total() { return sent; }
        }

        public static class Cable {
          @Param public double delay = 2;
          @Queue(servers = Queue.UNLIMITED) @Service(dist = "const(value=delay)")
          public Station<Entity> wire;
        }

        public static class Hop {
          @Source(dist = "sequence(50)", to = "link") public Ping ping() { return new Ping(); }
          @Route("cable.wire") public Link<Entity> link;
          @Part public Cable cable;
        }
      }
      """;
  private static final String MODEL =
      """
      import dev.sojourn.*;
      import parts.Net;
      @Model(replications = 1) class Path {
        @Source(population = 1, to = "hop[0].link") static class Packet extends Entity {}
        @Part(copies = 2, exit = "hop[i+1].link") Net.Hop[] hop;
      }
      """;

  @Test
  void aModelIsBuiltFromTheClassesOfAnotherJar(@TempDir Path folder) {
    String sojourn = System.getProperty("sojourn.jar");
    Folders.write(folder, "library/Net.java", LIBRARY);
    Jdk.OWN
        .javac(folder, "-cp", sojourn, "-proc:none", "-d", "classes", "library/Net.java")
        .succeeded();
    String[] pack = {"cf", folder + "/parts.jar", "-C", folder + "/classes", "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
        .isEqualTo(0);

    String path = String.join(File.pathSeparator, sojourn, "parts.jar", "out");
    Folders.write(folder, "Path.java", MODEL);
    Outcome built =
        Jdk.OWN.javac(folder, "-cp", path, "-processorpath", sojourn, "-d", "out", "Path.java");
    assertThat(built.succeeded().err()).isEmpty();
    String table =
        Jdk.OWN
            .java(folder, "-cp", path, "PathSimulator", "--set", "hop[1].cable.delay=5")
            .succeeded()
            .out();
    assertThat(table).containsMatch("Packet.lifetime +9 ");
    assertThat(table).containsMatch("hop\\[1].link.total +3 ");
    assertThat(table).containsMatch("hop\\[1].link.Ping.sojourn +0.25 ");
  }
}
