package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Experiment;
import dev.sojourn.examples.basics.ChannelSimulator;
import dev.sojourn.examples.networks.CallCentreSimulator;
import dev.sojourn.examples.networks.RouterSimulator;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DescribeTest {
  private static String describe(Experiment experiment, String... options) {
    List<String> args = new ArrayList<>(List.of("describe"));
    args.addAll(List.of(options));
    Cli run = Cli.run(experiment, args.toArray());
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  /** The arrows of a Mermaid diagram, with names in place of ids. */
  private static List<String> arrows(Experiment experiment, String... options) {
    List<String> args = new ArrayList<>(List.of("--format=mermaid"));
    args.addAll(List.of(options));
    String text = describe(experiment, args.toArray(String[]::new));
    Matcher box = Pattern.compile("(?m)^  (n\\d+)[(\\[{]+\"([^<\"]+)").matcher(text);
    while (box.find()) {
      text = text.replaceAll("\\b" + box.group(1) + "\\b", box.group(2));
    }
    return text.lines()
        .filter(line -> line.contains("->"))
        .map(line -> line.strip().replace("\"", ""))
        .toList();
  }

  @Test
  void tablesShowWhatIsInForce() {
    String text =
        describe(ShopSimulator.experiment(), "--set=Customer.rate=0.9", "--set=till.capacity=4");
    assertThat(text).containsMatch("Customer +source +exp\\(rate=0.9\\) +isOpen\\(\\)");
    assertThat(text).containsMatch("till +station +0 .. 4\n");
    assertThat(text).containsMatch("Customer.rate +0.9 +0.7 +number");
  }

  @Test
  void wordsBoundsAndCapacities() {
    assertThat(describe(TankSimulator.experiment()))
        .containsMatch("water +level +0 or more, at rate leak");
    assertThat(describe(ShopSimulator.experiment(), "--format=dot"))
        .contains("2 servers, exp(rate=0.4), holds 10");
    assertThat(describe(RouterSimulator.experiment(), "--format=dot"))
        .contains("1 server, PRIORITY, holds 64");
    assertThat(describe(CallCentreSimulator.experiment(), "--format=dot"))
        .contains("agents\\nshifts, lognormal");
  }

  @Test
  void drawsDeclaredRoutes() {
    assertThat(arrows(LoopsSimulator.experiment()))
        .containsAtLeast(
            "Request --> gate",
            "gate -->|0.5| archive",
            "archive -->|0.25| gate",
            "cache -->|0.25| cache",
            "cache -->|0.75| exit");
  }

  @Test
  void showsNoShareThatASettingHasReplaced() {
    assertThat(arrows(LoopsSimulator.experiment(), "--set=gate.weights=1,1,8"))
        .contains("gate --> archive");
  }

  @Test
  void learnsWhatRoutinesAndProcessesDo() {
    assertThat(arrows(ChannelSimulator.experiment()))
        .containsExactly("arrival -.->|+1| packets", "departure -.->|-1| packets");
    assertThat(arrows(GarageSimulator.experiment()))
        .containsExactly("Car -.-> lift", "lift -.-> wash");
    assertThat(arrows(ThousandSimulator.experiment(), "--set=stage.copies=3"))
        .containsExactly("Job --> stage x3", "stage x3 -.->|next()| stage x3", "stage x3 --> exit");
  }

  @Test
  void drawsAModelThatFails() {
    assertThat(arrows(ShopSimulator.experiment(), "--set=breaksAt=0"))
        .contains("Customer --> till");
  }

  @Test
  void writesGraphviz() {
    assertThat(describe(ByHandSimulator.experiment(), "--format=dot").lines().toList())
        .containsExactly(
            "digraph \"ByHand\" {",
            "  rankdir=LR;",
            "  n0 [shape=ellipse, label=\"Message\\nsequence(0, 2, 1)\"];",
            "  n1 [shape=box, label=\"link\\n1 server, sequence(1, 3, 6)\"];",
            "  n2 [shape=plaintext, label=\"exit\"];",
            "  n0 -> n1 [label=\"\"];",
            "  n1 -> n2 [label=\"\"];",
            "}")
        .inOrder();
  }
}
