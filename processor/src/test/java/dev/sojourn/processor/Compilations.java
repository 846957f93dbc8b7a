package dev.sojourn.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.sojourn.Experiment;
import dev.sojourn.processor.compilers.Ecj;
import dev.sojourn.processor.compilers.Finding;
import dev.sojourn.processor.compilers.Javac;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles models in memory. A source is given without its import of {@code dev.sojourn.*}. */
public final class Compilations {
  private static final String IMPORT = "import dev.sojourn.*; ";

  private Compilations() {}

  /** Compiles one file, which is named after the class {@code name} in it. */
  public static Compilation compile(String name, String source, String... options) {
    return Javac.inMemory(options).compile(JavaFileObjects.forSourceString(name, IMPORT + source));
  }

  /** The diagnostics about a model {@code M} with the given members and a horizon. */
  public static List<Diagnostic<? extends JavaFileObject>> diagnose(String members) {
    return compile("M", model(members), "-proc:only").diagnostics();
  }

  /**
   * Asserts that the members draw exactly one diagnostic, the same from javac and from ecj.
   *
   * @param at the source text that starts where the caret points
   * @param words pieces of the message
   */
  public static void assertOnly(Diagnostic.Kind kind, String members, String at, String... words) {
    assertOnlyIn(kind, model(members), at, words);
  }

  /** The same for a whole file with a class {@code M}. */
  public static void assertOnlyIn(Diagnostic.Kind kind, String source, String at, String... words) {
    var found = compile("M", source, "-proc:only").diagnostics();
    assertWithMessage("diagnostics of %s", source).that(found).hasSize(1);
    Diagnostic<? extends JavaFileObject> only = found.get(0);
    String message = only.getMessage(Locale.ROOT);
    assertWithMessage(message).that(only.getKind()).isEqualTo(kind);
    assertWithMessage(message)
        .that((IMPORT + source).substring((int) only.getPosition()))
        .startsWith(at);
    for (String word : words) {
      assertWithMessage("message").that(message).contains(word);
    }
    Finding expected = Finding.of(only);
    if (expected.isOurs()) {
      assertWithMessage("messages of ecj")
          .that(
              Ecj.diagnose("M", IMPORT + source).stream()
                  .map(f -> f.line() + f.kind() + f.text())
                  .toList())
          .containsExactly(expected.line() + expected.kind() + expected.text());
    }
  }

  public static void assertError(String members, String at, String... words) {
    assertOnly(Diagnostic.Kind.ERROR, members, at, words);
  }

  /** Loads what was compiled, and starts an experiment on the model of that name. */
  public static Experiment experiment(Compilation compilation, String model) {
    try {
      return (Experiment)
          loader(compilation).loadClass(model + "Simulator").getMethod("experiment").invoke(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  public static ClassLoader loader(Compilation compilation) {
    assertWithMessage("errors").that(compilation.errors()).isEmpty();
    return new ClassLoader(Compilations.class.getClassLoader()) {
      @Override
      public InputStream getResourceAsStream(String name) {
        try {
          var file = compilation.generatedFile(StandardLocation.CLASS_OUTPUT, name);
          return file.isPresent() ? file.get().openInputStream() : super.getResourceAsStream(name);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  private static String model(String members) {
    return "@Model(until = 10) class M {\n" + members + "\n}";
  }
}
