package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.sojourn.processor.SojournProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** What an editor is offered inside an attribute of a model that is still being written. */
class CompletionsTest {
  private static final String MODEL =
      """
      import dev.sojourn.*;
      class M {
        @Source static class Job extends Entity {}
        static class Cell { Station<Job> input; }
        @Part Cell cell;
        Station<Job> desk, door;
        Resource doctors;
        @State int count;
        @Level(rate = "effort") double backlog;
        boolean isOpen() { return true; }
        double effort() { return 1; }
        Station<Job> next() { return desk; }
        void tick() {}
      }
      """;

  @Test
  void stations() {
    assertThat(offers("Job", "Source", "to", ""))
        .containsExactly("cell.input", "desk", "door", "end", "exit");
    assertThat(offers("desk", "Route", "value", "\"d")).containsExactly("desk", "door");
    assertThat(offers("tick", "OnArrival", "value", "do")).containsExactly("doctors", "door");
  }

  @Test
  void methodsThatReturnTheRightThing() {
    assertThat(offers("tick", "Source", "when", "")).containsExactly("isOpen");
    assertThat(offers("tick", "Source", "speed", null)).containsExactly("effort");
    assertThat(offers("desk", "Route", "by", "")).containsExactly("next");
    assertThat(offers("M", "Model", "regeneration", "")).containsExactly("isOpen");
    assertThat(offers("desk", "Queue", "balk", "")).containsExactly("isOpen");
    assertThat(offers("desk", "Queue", "orderBy", "")).containsExactly("effort");
    assertThat(offers("tick", "OnThreshold", "value", ""))
        .containsExactly("backlog", "effort", "isOpen");
  }

  @Test
  void lawsAndState() {
    assertThat(offers("desk", "Service", "dist", "e"))
        .containsAtLeast("effort", "erlang(k=2, mean=1)", "exp", "exp(rate=1)");
    assertThat(offers("tick", "Source", "writes", "")).containsExactly("count");
  }

  @Test
  void nothingWhereThereIsNoNameToGive() {
    assertThat(offers("tick", "Source", "rate", "")).isEmpty();
    assertThat(offers("Job", "Source", "trace", "")).isEmpty();
    assertThat(new SojournProcessor().getCompletions(null, null, null, "")).isEmpty();
  }

  /** The offers, each without the quotes that it must have. */
  private static List<String> offers(String on, String annotation, String attribute, String typed) {
    List<String> offers = new ArrayList<>();
    @SupportedAnnotationTypes("*")
    class Editor extends AbstractProcessor {
      @Override
      public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element model : round.getRootElements()) {
          SojournProcessor sojourn = new SojournProcessor();
          sojourn.init(processingEnv);
          Element owner =
              processingEnv.getElementUtils().getTypeElement("dev.sojourn." + annotation);
          sojourn
              .getCompletions(
                  on.equals("M") ? model : member(model, on),
                  null,
                  (ExecutableElement) member(owner, attribute),
                  typed)
              .forEach(offer -> offers.add(offer.getValue()));
        }
        return false;
      }
    }
    Javac.inMemory("-proc:only")
        .withProcessors(new Editor())
        .compile(JavaFileObjects.forSourceString("M", MODEL));
    offers.forEach(offer -> assertThat(offer).matches("\".+\""));
    return offers.stream().map(offer -> offer.substring(1, offer.length() - 1)).toList();
  }

  private static Element member(Element owner, String name) {
    return owner.getEnclosedElements().stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .findAny()
        .orElseThrow();
  }
}
