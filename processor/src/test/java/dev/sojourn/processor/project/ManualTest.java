package dev.sojourn.processor.project;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.processor.compilers.Folders.ROOT;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.sojourn.Results;
import dev.sojourn.processor.Compilations;
import dev.sojourn.processor.compilers.Folders;
import dev.sojourn.processor.compilers.Javac;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java in the manual is a whole model, which runs here, or an excerpt of code that is tested. */
class ManualTest {
  private static final Pattern MODEL =
      Pattern.compile("(?m)^@(?:Model|Source).*\\n(?:@.*\\n)*(?:public )?class (\\w+)");

  static Stream<Page.Block> models() {
    return java().filter(block -> block.origin() == null);
  }

  static Stream<Page.Block> excerpts() {
    return java().filter(block -> block.origin() != null);
  }

  @ParameterizedTest
  @MethodSource
  void models(Page.Block block) {
    String name = MODEL.matcher(block.text()).results().findFirst().orElseThrow().group(1);
    Compilation compilation =
        Javac.inMemory().compile(JavaFileObjects.forSourceString(name, block.text()));
    assertThat(compilation.diagnostics()).isEmpty();
    Results results = Compilations.experiment(compilation, name).replications(2).run();
    assertThat(results.point().events()).isGreaterThan(0);
  }

  @ParameterizedTest
  @MethodSource
  void excerpts(Page.Block block) {
    assertThat(squeezed(Folders.read(ROOT.resolve(block.origin()))))
        .contains(squeezed(block.text()));
  }

  @Test
  void everyLinkLeadsSomewhere() {
    List<Path> links = Page.all().flatMap(page -> page.links().stream()).toList();
    assertThat(links).isNotEmpty();
    assertThat(links.stream().filter(Files::notExists).toList()).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() {
    assertWithMessage("links of the README")
        .that(new Page(ROOT.resolve("README.md")).links())
        .containsAtLeastElementsIn(Folders.find(ROOT.resolve("docs"), ".md"));
  }

  private static Stream<Page.Block> java() {
    return Page.all()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> block.language().equals("java"));
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
