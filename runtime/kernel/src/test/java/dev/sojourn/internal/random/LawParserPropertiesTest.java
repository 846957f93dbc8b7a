package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.syntax.Signature;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Any text gives a law that works, or a message that says where it is wrong. */
class LawParserPropertiesTest {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-0",
          "1",
          "2",
          "3",
          "0.5",
          "0.999",
          "-1",
          "40",
          "1e-6",
          "1e-9",
          "1e9",
          "1e14",
          "1e-300",
          "1e300",
          "-1e308",
          "4.9e-324",
          "Infinity",
          "mu");

  @Property(tries = 1000, seed = "1")
  void anyString(@ForAll String text) {
    lawOrLocatedMessage(text);
  }

  @Property(tries = 3000, seed = "2")
  void aTemplateWithSlips(@ForAll Random random) {
    StringBuilder text = new StringBuilder(any(random, Laws.templates()));
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      int at = random.nextInt(text.length());
      String typed =
          any(random, List.of("", "(", ")", "[", "]", ",", "=", "'", " ", "-", "e", "9", "."));
      text.replace(at, at + random.nextInt(2), typed);
    }
    lawOrLocatedMessage(text.toString());
  }

  @Property(tries = 1500, seed = "3")
  void wellFormedCallsWithExtremeNumbers(@ForAll Random random) {
    lawOrLocatedMessage(call(random, 3));
  }

  @Property(tries = 1000, seed = "4")
  void anyArgumentsOfAnyFamily(@ForAll Random random) {
    Signature family = any(random, Family.ALL);
    StringJoiner text = new StringJoiner(", ", family.name() + "(", ")");
    for (String name : family.parameters()) {
      if (random.nextBoolean() && !name.equals("file")) {
        String number = any(random, NUMBERS);
        text.add(
            name + "=" + any(random, List.of(number, number, "[" + number + "]", call(random, 0))));
      }
    }
    lawOrLocatedMessage(text.toString());
  }

  static String call(Random random, int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return Pattern.compile("(?<![a-z])\\d[\\d.]*")
          .matcher(any(random, Laws.templates()))
          .replaceAll(number -> random.nextBoolean() ? any(random, NUMBERS) : number.group());
    }
    String inner = call(random, depth - 1);
    return switch (random.nextInt(6)) {
      case 0 -> "mixture(" + inner + ", " + call(random, depth - 1) + ")";
      case 1 -> "sum(" + inner + ", " + call(random, 0) + ")";
      case 2 -> "shift(" + inner + ", by=" + any(random, NUMBERS) + ")";
      case 3 -> "scale(" + inner + ", by=" + any(random, NUMBERS) + ")";
      case 4 -> "truncated(" + inner + ", min=" + any(random, NUMBERS) + ")";
      default -> "truncated(" + inner + ", max=" + any(random, NUMBERS) + ")";
    };
  }

  static void lawOrLocatedMessage(String text) {
    Law law;
    try {
      Laws.check(text, Set.of("mu"));
      law =
          Laws.parse(
              text, name -> name.equals("mu") ? OptionalDouble.of(2) : OptionalDouble.empty());
    } catch (BadInput bad) {
      assertThat(bad).hasMessageThat().containsMatch("\", column [1-9]\\d*: \\S");
      return;
    }
    assertThat(Fit.law(law.text()).text()).isEqualTo(law.text());
    assertWithMessage(text).that(law.negativeShare()).isAtMost(1);
    assertWithMessage(text).that(law.mean() < 0 && law.negativeShare() == 0).isFalse();
    for (boolean inversion : List.of(false, true)) {
      Sampler sampler = law.sampler(Fit.stream(text, inversion));
      for (int i = 0; i < 3 && !sampler.ended(); i++) {
        assertWithMessage(text).that(sampler.next()).isNotNaN();
      }
    }
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
