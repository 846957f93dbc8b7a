package dev.sojourn.benchmarks.suite;

import dev.sojourn.benchmarks.suite.Contestant.Turn;
import dev.sojourn.benchmarks.suite.ssj.SsjTwins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the suite and prints its table. It fails if a twin's answer is not ours. */
@Command(name = "suite", mixinStandardHelpOptions = true)
public final class Suite implements Callable<Integer> {
  @Parameters(
      description =
          "Rows, or groups: eight, tandems, processes, examples, variations. All by default.")
  List<String> names = new ArrayList<>();

  @Option(names = "--rounds", description = "Fresh pairs of JVMs for each row (${DEFAULT-VALUE}).")
  int rounds = 3;

  @Option(names = "--seconds", description = "The length of a round (${DEFAULT-VALUE}).")
  double seconds = 6;

  @Option(names = "--jar", description = "Time this sojourn.jar in place of this build.")
  @Nullable Path jar;

  @Option(names = "--against", description = "Time each model against itself on this sojourn.jar.")
  @Nullable Path against;

  @Option(names = "--lists", description = "Time SSJ's other event lists against the chosen one.")
  boolean lists;

  @Option(
      names = "--jvm",
      description = "An option for the JVMs of the left side, such as a profiler.")
  List<String> options = new ArrayList<>();

  private record Entry(Matchup matchup, String name, String peer, Duel duel) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Suite()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<String> known =
        Matchup.ALL.stream().flatMap(m -> Stream.of(m.group(), m.name())).distinct().toList();
    if (!known.containsAll(names) || rounds < 1 || !(seconds > 0)) {
      System.err.println("give rounds and seconds above 0, and any of " + String.join(" ", known));
      return 2;
    }
    List<Entry> entries = entries();
    System.out.println(
        "row         against          ratio (least, most)  ns/entity  theirs  bytes/entity  theirs    answer    theirs");
    boolean agreed = true;
    // Rounds go outermost, so that no row has all of its rounds in one slow spell.
    for (int round = 1; round <= rounds; round++) {
      for (Entry entry : entries) {
        entry.duel().round(seconds * entry.matchup().stretch(), options);
        if (round == rounds) {
          agreed &= print(entry);
        }
      }
    }
    if (!lists) {
      summarize(entries);
    }
    return agreed ? 0 : 1;
  }

  private List<Entry> entries() throws IOException {
    String ours = jar == null ? Contestant.OWN_CLASS_PATH : OtherJar.classPath(jar);
    List<Entry> entries = new ArrayList<>();
    for (Matchup row : Matchup.ALL) {
      if (!names.isEmpty() && !names.contains(row.name()) && !names.contains(row.group())) {
        continue;
      }
      List<String> peer =
          row.againstSsj()
              ? Contestant.ssj(row.peer(), row.eventList())
              : Contestant.sojourn(ours, row.peer());
      String label = row.againstSsj() ? "SSJ " + row.eventList() : row.peer();
      if (lists) {
        for (String list : SsjTwins.EVENT_LISTS) {
          if (row.againstSsj() && !list.equals(row.eventList())) {
            Duel duel = new Duel(Contestant.ssj(row.peer(), list), peer);
            entries.add(new Entry(row, row.name() + ", " + list, label, duel));
          }
        }
      } else if (row.group().equals(Matchup.EXAMPLES)) {
        if (against == null && jar == null) {
          entries.add(
              new Entry(row, row.name(), label, new Duel(Contestant.example(row.model()), peer)));
        } else {
          System.err.println(row.name() + " is timed only on this build");
        }
      } else if (against != null) {
        List<String> other = Contestant.sojourn(OtherJar.classPath(against), row.name());
        Duel duel = new Duel(Contestant.sojourn(ours, row.name()), other);
        entries.add(new Entry(row, row.name(), "the other jar", duel));
      } else if (row.peer().isEmpty()) {
        System.err.println(row.name() + " has no twin, and is timed only with --against");
      } else {
        Duel duel = new Duel(Contestant.sojourn(ours, row.model()), peer);
        entries.add(new Entry(row, row.model(), label, duel));
      }
    }
    return entries;
  }

  private boolean print(Entry entry) {
    Duel duel = entry.duel();
    boolean sameModel = against != null || !entry.matchup().hasOtherPeer();
    boolean agreed = !sameModel || duel.agree();
    System.out.printf(
        Locale.ROOT,
        "%-11s %-15s %6.2f (%5.2f, %4.2f) %10.1f %7.1f %13.1f %7.1f %9.4f %9.4f%s%n",
        entry.name(),
        entry.peer(),
        duel.ratio(0.5),
        duel.ratio(0),
        duel.ratio(1),
        Duel.median(duel.ours, turn -> 1e9 * turn.seconds() / turn.entities()),
        Duel.median(duel.theirs, turn -> 1e9 * turn.seconds() / turn.entities()),
        Duel.median(duel.ours, turn -> turn.bytes() / turn.entities()),
        Duel.median(duel.theirs, turn -> turn.bytes() / turn.entities()),
        Duel.median(duel.ours, Turn::mean),
        Duel.median(duel.theirs, Turn::mean),
        agreed ? "" : "  THE ANSWERS DIFFER");
    return agreed;
  }

  private static void summarize(List<Entry> entries) {
    Map<String, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry entry : entries) {
      groups.computeIfAbsent(entry.matchup().group(), group -> new ArrayList<>()).add(entry);
    }
    // Their rows are not alike.
    groups.remove("processes");
    groups.remove(Matchup.EXAMPLES);
    groups.values().removeIf(group -> group.size() == 1);
    groups.forEach(
        (name, group) -> {
          double logs = group.stream().mapToDouble(e -> Math.log(e.duel().ratio(0.5))).sum();
          Entry worst =
              group.stream()
                  .min(Comparator.comparingDouble(e -> e.duel().ratio(0.5)))
                  .orElseThrow();
          System.out.printf(
              Locale.ROOT,
              "%s (%d rows): geometric mean %.2f; the worst is %s, at %.2f%n",
              name,
              group.size(),
              Math.exp(logs / group.size()),
              worst.name(),
              worst.duel().ratio(0.5));
        });
  }
}
