package dev.sojourn.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PlainOptionsTest {
  private static final List<String> VALUES =
      List.of("1", "a=b,c", "@x", "\"q\"", "true", "${a}", " ", "", "-1", "--", "--seed");

  @Test
  void whatItReadsPicocliReadsAlike() {
    List<OptionSpec> options = new CommandLine(command(List.of())).getCommandSpec().options();
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 300; i++) {
      List<String> args = new ArrayList<>();
      for (int left = 1 + random.nextInt(2); left > 0; left--) {
        OptionSpec option = options.get(random.nextInt(options.size()));
        for (int times = 1 + random.nextInt(2); times > 0; times--) {
          args.addAll(words(option, random));
        }
      }
      SimulateCommand plain = command(args);
      CommandLine unparsed = new CommandLine(plain);
      CommandLine parsed = Shell.lenient(new CommandLine(command(args)));
      if (plain.readPlainly()) {
        parsed.parseArgs(args.toArray(new String[0]));
        read++;
      }
      assertWithMessage("%s", args).that(values(unparsed)).isEqualTo(values(parsed));
    }
    assertThat(read).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--until 5 --format=json", "--set a=1 --set b=2 --compare --exact"})
  void usualLinesNeedNoParser(String line) {
    assertThat(command(List.of(line.split(" "))).readPlainly()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "--untl 5", "--until", "--until 5 6", "--until --compare"})
  void helpAndMistakesAreLeftToTheParser(String line) {
    assertThat(command(List.of(line.split(" "))).readPlainly()).isFalse();
  }

  private static List<String> words(OptionSpec option, Random random) {
    String name = option.longestName();
    String value = VALUES.get(random.nextInt(VALUES.size()));
    if (random.nextInt(3) == 0) {
      return List.of(name + "=" + value);
    }
    return option.type() == boolean.class ? List.of(name) : List.of(name, value);
  }

  private static SimulateCommand command(List<String> args) {
    return new SimulateCommand(null, args, null, null);
  }

  private static List<?> values(CommandLine line) {
    return line.getCommandSpec().options().stream()
        .map(option -> Arrays.asList(option.longestName(), option.<Object>getValue()))
        .toList();
  }
}
