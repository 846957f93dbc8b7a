package dev.sojourn.processor.diagnose;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.SojournProcessor;
import dev.sojourn.processor.compilers.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;

/** Messages that depend on the whole compilation: on other processors, or on other classes. */
class RoundsTest {
  private static final String NEEDS_MADE =
      """
      @Model(until = 10) class M {
        @Source(dist = Made.LAW, mean = Made.GAP, to = "desk") Made make() { return new Made(); }
        @Service(dist = "const", mean = 1) Station<Made> desk;
      }
      """;

  @Test
  void aModelWaitsForWhatAnotherProcessorGenerates() {
    Compilation compilation =
        Javac.inMemory()
            .withProcessors(new Maker(), new SojournProcessor())
            .compile(JavaFileObjects.forSourceString("M", "import dev.sojourn.*; " + NEEDS_MADE));
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(Compilations.experiment(compilation, "M").run().mean("desk.arrivals")).isEqualTo(5);
  }

  @Test
  void whatIsNeverGeneratedIsNamed() {
    assertThat(Compilations.compile("M", NEEDS_MADE))
        .hadErrorContaining("[Unresolved] no simulator was generated for M, because the type Made");
  }

  @Test
  void aForgottenModelAnnotationIsNoted() {
    Compilations.assertOnlyIn(
        Kind.NOTE,
        "public class M { @Source(dist = \"exp\", rate = 1, to = \"exit\") class Job extends Entity {} }",
        "class Job",
        "[NotInAModel] Job has Sojourn annotations",
        "@Model");
    Compilations.assertOnlyIn(
        Kind.NOTE,
        "public class M { @State int count; }",
        "class M",
        "[NotInAModel] M has Sojourn annotations",
        "if it is a model, annotate it with @Model");
  }

  @Test
  void handlersOfAnEntityThatNoModelKnowsAreNoted() {
    Compilations.assertOnlyIn(
        Kind.NOTE,
        """
        @Model(until = 10) class M {
          @Source(dist = "exp", rate = 1, to = "desk") Entity arrive() { return new Job(); }
          @Service(dist = "exp", rate = 2) Station<Entity> desk;
        }
        class Job extends Entity { @OnArrival("desk") void greet() {} }
        """,
        "class Job",
        "[NotInAModel] Job",
        "list it in the entities of @Model");
  }

  /** ecj shows a processor no annotation of a record. */
  @Test
  void javacTakesARecordAsAnEntityAndNotAsAModel() {
    assertThat(Compilations.compile("M", "@Model record M(int size) {}"))
        .hadErrorContaining("[ModelClass] @Model class M is not a class");
    String source =
        "@Model(until = 10) class M { @Source(dist = \"const\", mean = 3, to = \"exit\") record Job() {} }";
    assertEquals(
        3, Compilations.experiment(Compilations.compile("M", source), "M").run().mean("Job.count"));
  }

  @SupportedAnnotationTypes("*")
  private static final class Maker extends AbstractProcessor {
    private boolean isDone;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!isDone) {
        isDone = true;
        try (Writer file = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
          file.write(
              """
              public class Made extends dev.sojourn.Entity {
                static final String LAW = "const";
                static final double GAP = 2;
              }
              """);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
