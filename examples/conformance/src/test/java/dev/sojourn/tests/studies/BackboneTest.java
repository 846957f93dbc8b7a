package dev.sojourn.tests.studies;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Results;
import dev.sojourn.examples.networks.BackboneSimulator;
import dev.sojourn.tests.observe.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackboneTest {
  /** A triangle whose side from a to c is so slow that the way through b is shorter. */
  private static final String TRIANGLE = "from,to,rate\na,b,3\nb,a,4\nb,c,5\nc,b,6\na,c,1\nc,a,9\n";

  @TempDir Path folder;
  private Path file;
  private Experiment network;

  @BeforeEach
  void writeTheTopology() throws IOException {
    file = Files.writeString(folder.resolve("links.csv"), TRIANGLE);
    network = BackboneSimulator.experiment().set("file", file).set("Packet.rate", 6);
  }

  /**
   * Each of the six pairs sends one packet in a unit of time, and that from a to c takes two links.
   */
  @Test
  void delaysAreThoseOfJacksonsFormula() {
    Results results = network.until(10_000).replications(8).run();
    double held = 2.0 / (3 - 2) + 1.0 / (4 - 1) + 2.0 / (5 - 2) + 1.0 / (6 - 1) + 1.0 / (9 - 1);
    assertThat(results.mean("Packet.lifetime")).isWithin(0.02 * held / 6).of(held / 6);
    assertThat(results.mean("link[b-c].sojourn")).isWithin(0.02 / 3).of(1.0 / (5 - 2));
    assertThat(results.mean("link[a-c].arrivals")).isEqualTo(0);
  }

  @Test
  void aLabelNamesOneCopyInASetting() {
    Results results = network.until(600).set("link[a-b].capacity", 1).run();
    assertThat(results.mean("link[a-b].loss")).isWithin(0.05).of(2.0 / (2 + 3));
    assertThat(results.mean("link[b-a].loss")).isEqualTo(0);
  }

  @Test
  void theDiagramHasEachLinkAndTheTurnsThatPacketsTake() {
    String dot = Cli.run(network, "describe", "--format", "dot").out();
    assertThat(dot).contains(node(dot, "link[a-b]") + " -> " + node(dot, "link[b-c]") + " ");
    assertThat(dot).doesNotContain(" -> " + node(dot, "link[a-c]") + " ");
  }

  @Test
  void theJournalNoticesAChangeOfTopology() throws IOException {
    network.until(600).journal(folder.resolve("journal")).run();
    Files.writeString(file, TRIANGLE.replace("a,c,1", "a,c,8"));
    assertThat(assertThrows(InputException.class, network::run))
        .hasMessageThat()
        .contains("links.csv");
  }

  @Test
  void namesAreMadeFitAndMustDiffer() throws IOException {
    Files.writeString(file, "from,to,rate\nSt. Étienne,Le Puy,9\nLe Puy,St. Étienne,9\n");
    assertThat(network.until(600).run().mean("link[St_Étienne-Le_Puy].arrivals")).isGreaterThan(0);
    Files.writeString(file, TRIANGLE + "a,b,7\n");
    assertThat(assertThrows(InputException.class, network::run))
        .hasMessageThat()
        .contains("copies 0 and 6 of link both have the label \"a-b\"");
  }

  @Test
  void theNumberOfCopiesCannotBeSetBesideTheFile() {
    assertThat(assertThrows(InputException.class, network.set("link.copies", 3)::run))
        .hasMessageThat()
        .contains("because linkCount() gives the number");
  }

  private static String node(String dot, String name) {
    return dot.lines()
        .filter(line -> line.contains("label=\"" + name))
        .findAny()
        .orElseThrow()
        .strip()
        .split(" ", -1)[0];
  }
}
