package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sojourn.processor.SojournProcessor;
import dev.sojourn.processor.compilers.Case;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Javac;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The mistakes that only the syntax of the user's code shows, which javac alone gives. */
class SyntaxMistakesTest {
  @TestFactory
  Stream<DynamicTest> eachDrawsItsMessage() {
    List<Case> cases = Case.in("syntax");
    assertThat(cases).isNotEmpty();
    List<Finding> found = Javac.diagnose(cases, new SojournProcessor());
    return cases.stream().map(each -> dynamicTest(each.title(), () -> each.verify(found, true)));
  }
}
