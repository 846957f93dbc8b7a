package dev.sojourn.processor.project;

import static dev.sojourn.processor.compilers.Folders.ROOT;

import dev.sojourn.processor.compilers.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
public record Page(Path file) {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^(?:<!-- from: (\\S+) -->\\s*)?```(\\w*)\\n(.*?)^```$");

  /** A fenced block; {@code origin} is null unless it is an excerpt of that file. */
  public record Block(Page page, String origin, String language, String text) {
    /** The first top-level class of a Java block. */
    public String className() {
      return Pattern.compile("(?m)^(?:public |final )*class (\\w+)")
          .matcher(text)
          .results()
          .map(match -> match.group(1))
          .findFirst()
          .orElseThrow(() -> new AssertionError(page + " has neither a class nor an origin"));
    }

    @Override
    public String toString() {
      return page + ": " + (origin == null ? className() : origin);
    }
  }

  static Stream<Page> all() {
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Folders.find(ROOT.resolve("docs"), ".md").stream())
        .map(Page::new);
  }

  String text() {
    return Folders.read(file);
  }

  public List<Block> blocks() {
    return BLOCK
        .matcher(text())
        .results()
        .map(match -> new Block(this, match.group(1), match.group(2), match.group(3)))
        .toList();
  }

  /** The files that its links and images lead to. */
  List<Path> links() {
    return Pattern.compile("]\\((?!https?:)([^)#\\s]+)(#[^)]*)?\\)")
        .matcher(BLOCK.matcher(text()).replaceAll("").replaceAll("`[^`\n]*`", ""))
        .results()
        .map(match -> file.resolveSibling(match.group(1)).normalize())
        .toList();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString();
  }
}
