package dev.sojourn.processor;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.processor.Compilations.assertError;

import org.junit.jupiter.api.Test;

class LevelDiagnosticsTest {
  private static final String RATE = " double r() { return 1; } ";
  private static final String LEVEL = "@Level(rate = \"r\") double fuel;" + RATE;

  @Test
  void aLevelIsAnAssignableDouble() {
    assertError("@Level(rate = \"r\") int x;" + RATE, "x;", "[BadType]", "double or double[]");
    assertError("@Level(rate = \"r\") final double x = 0;" + RATE, "x =", "final");
    assertError("@State @Level(rate = \"r\") double x;" + RATE, "@Level", "remove @State");
    assertError("@Level(rate = \"r\", min = 2, max = 1) double x;" + RATE, "1)", "at least min");
  }

  @Test
  void aRateIsAPureMethodThatGivesNumbers() {
    assertError("@Level double x;", "@Level", "needs rate");
    assertError("@Level(rate = \"rr\") double x;" + RATE, "\"rr\"", "did you mean \"r\"");
    assertError("@Level(rate = \"r\") double x; double r(Rng g) { return 1; }", "\"r\"", "pure");
    assertError("@Level(rate = \"r\") double x; double[] r() { return null; }", "\"r\"", "double");
    assertError("@Level(rate = \"r\") double x; double r(int i) { return 1; }", "\"r\"", "index");
  }

  @Test
  void aThresholdNamesWhatItWatchesAndOneDirection() {
    assertError(
        LEVEL + "@OnThreshold(value = \"feul\", below = 0) void f() {}", "\"feul\"", "\"fuel\"");
    assertError(LEVEL + "@OnThreshold(\"fuel\") void f() {}", "@OnThreshold", "above or below");
    assertError(LEVEL + "@OnThreshold(\"r\") void f() {}", "\"r\") void", "must return boolean");
    assertError(
        LEVEL + "@OnThreshold(value = \"fuel\", above = 2, below = 1) void f() {}",
        "1)",
        "one method for each direction");
    assertError(
        RATE + "@OnThreshold(value = \"r\", above = 2) void f() {}", "@OnThreshold", "[NoLevel]");
  }

  @Test
  void aLevelSharesTheNamesOfMetrics() {
    assertError(LEVEL + "@Metric double fuel() { return 0; }", "fuel()", "taken by a level");
  }

  @Test
  void onlyAModelWithLevelsPaysForThem() throws Exception {
    String plain = "@Source(dist = \"exp\", rate = 1, speed = \"r\") void f() {}" + RATE;
    assertThat(generated(plain)).doesNotContain("luid");
    assertThat(generated(plain + "@Level(rate = \"r\") double x;")).contains("fluid.varying(");
  }

  private static String generated(String members) throws Exception {
    return Compilations.compile("M", "@Model(until = 1) class M {" + members + "}")
        .generatedSourceFile("MSimulator")
        .orElseThrow()
        .getCharContent(true)
        .toString();
  }
}
