package dev.sojourn.internal.experiment.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.RareStages;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
  private static final List<String> IDENTITY = List.of("model=Sample", "seed=1");

  @TempDir Path folder;

  @Test
  void opensAJournalOfVersionOne() throws IOException {
    Path file = folder.resolve("old");
    try (InputStream sample = getClass().getResourceAsStream("version-1.journal")) {
      Files.copy(sample, file);
    }
    try (Journal journal = Journal.open(file, IDENTITY)) {
      PointResult point = journal.points().get(0);
      assertThat(point.index).isEqualTo(3);
      assertThat(point.params).containsExactly("link.capacity", "5");
      assertThat(point.estimate("loss"))
          .isEqualTo(new Estimate(0, 0.25, 10).with("upperBound", 0.25));
      assertThat(point.difference("loss")).isEqualTo(new Estimate(-0.5, Double.NaN, 1));
      assertThat(point.warnings).containsExactly("déjà vu");
      assertThat(point.precisionMet).isFalse();
      assertThat(
              List.of(point.events, point.replications, point.seconds, point.warmup, point.until))
          .containsExactly(77L, 10L, 0.5, 2.0, 9.0)
          .inOrder();
      Estimate e = new Estimate(1, 2, 3);
      assertThat(point.effects)
          .containsExactly(new Effect("loss", "rate", 4, 5, e, new Estimate(6, 7, 3)));
      assertThat(point.histogram("wait")).containsExactly(new Bin(0, 1, e));
      assertThat(point.transientMeans("wait")).containsExactly(new Window(2, 3, e));
      assertThat(point.curves.whole).containsExactly("size");
      assertThat(point.curves.deletion)
          .containsExactly(point.curves.deciding, List.of(new Curves.Step(8, e)));
    }
  }

  @Test
  void aJournalOfVersionOneBecomesOneOfVersionTwoAndKeepsItsPoints() throws IOException {
    Path file = folder.resolve("old");
    try (InputStream sample = getClass().getResourceAsStream("version-1.journal")) {
      Files.copy(sample, file);
    }
    String old = Files.readString(file);
    PointResult rare = new PointResult();
    rare.curves.stages =
        new RareStages("loss", "size", "RESTART", List.of(new RareStages.Stage(3, 4, 0.5, 1)));
    try (Journal journal = Journal.open(file, IDENTITY)) {
      journal.add(rare);
    }
    assertThat(Files.readString(file)).startsWith(old.replace("journal 1", "journal 2"));
    try (Journal journal = Journal.open(file, IDENTITY)) {
      assertThat(journal.points().get(0).index).isEqualTo(3);
      assertThat(journal.points().get(1).curves.stages).isEqualTo(rare.curves.stages);
    }
  }

  @Test
  void aLaterReleaseGoesOnWithItAndSaysSo() {
    Path file = folder.resolve("journal");
    try (Journal journal = Journal.open(file, List.of("code=a", "seed=1", "version=0.1.0"))) {
      journal.add(new PointResult());
    }
    List<String> later = List.of("code=other", "seed=1", "version=0.10.0");
    for (int points = 1; points <= 2; points++) {
      try (Journal journal = Journal.open(file, later)) {
        assertThat(journal.points()).hasSize(points);
        assertThat(journal.warnings().get(0)).contains("begun by Sojourn 0.1.0");
        journal.add(new PointResult());
      }
    }
    assertThrows(
        BadInput.class, () -> Journal.open(file, List.of("code=b", "seed=1", "version=0.1.0")));
    assertThrows(
        BadInput.class, () -> Journal.open(file, List.of("code=a", "seed=2", "version=0.2.0")));
  }

  @Test
  void aKillAtAnyByteLosesOnlyThePointBeingWritten() throws IOException {
    Path file = folder.resolve("journal");
    add(file, 0);
    long first = Files.size(file);
    add(file, 1);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length += 23) {
      Files.write(file, Arrays.copyOf(whole, length));
      add(file, 2);
      assertThat(indices(file)).isEqualTo(length < first ? List.of(2) : List.of(0, 2));
    }
  }

  @Test
  void aDamagedPointIsLeftOut() throws IOException {
    Path file = folder.resolve("journal");
    add(file, 0);
    add(file, 1);
    Files.writeString(file, Files.readString(file).replaceFirst("AAAA", "AAAB"));
    assertThat(indices(file)).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "my thesis, holds something else",
    "sojourn-journal 3|, has version 3",
    "sojourn-journal 1|model=Sample\tseed=2|, had seed=2 where this one has seed=1"
  })
  void anotherFileIsRefusedAndKept(String lines, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("other"), lines.replace('|', '\n'));
    assertThat(assertThrows(BadInput.class, () -> indices(file))).hasMessageThat().contains(reason);
    assertThat(Files.readString(file)).isEqualTo(lines.replace('|', '\n'));
  }

  @Test
  void twoRunsCannotShareAJournal() {
    Path file = folder.resolve("journal");
    try (Journal held = Journal.open(file, IDENTITY)) {
      assertThat(assertThrows(BadInput.class, () -> indices(file)))
          .hasMessageThat()
          .contains("in use");
      assertThat(held.points()).isEmpty();
    }
  }

  private static void add(Path file, int index) {
    try (Journal journal = Journal.open(file, IDENTITY)) {
      PointResult point = new PointResult();
      point.index = index;
      journal.add(point);
    }
  }

  private static List<Integer> indices(Path file) {
    try (Journal journal = Journal.open(file, IDENTITY)) {
      return journal.points().stream().map(point -> point.index).toList();
    }
  }
}
