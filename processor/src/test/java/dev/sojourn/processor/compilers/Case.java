package dev.sojourn.processor.compilers;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/**
 * One model from the text files under src/test/resources, which are compiled all at once.
 *
 * <p>A case starts with {@code --- its title}. Without {@code @Model} it is the body of a model
 * {@code M}. It gets a package of its own, for which {@code $} stands, and a {@code package} line
 * starts a further file. A line {@code // ^ error: [Tag] text} expects a message that begins so, on
 * the line above and at the caret.
 *
 * @param files the text of each, by its path
 */
public record Case(String title, String id, Map<String, String> files, List<Finding> expected) {
  private static final Pattern EXPECTATION = Pattern.compile("(//\\s*\\^) (\\w+): (.*)");
  private static final Pattern PUBLIC_TYPE = Pattern.compile("(?m)^public [a-z ]*(\\w+)");
  private static final String IMPORT = "import dev.sojourn.*; ";

  /** The cases of every file in a folder of the test resources. */
  public static List<Case> in(String folder) {
    List<Case> cases = new ArrayList<>();
    for (Path file :
        Folders.find(Folders.ROOT.resolve("processor/src/test/resources/" + folder), ".txt")) {
      for (String text : Folders.read(file).split("(?m)^--- ")) {
        if (!text.isBlank()) {
          cases.add(parse("case" + cases.size(), text));
        }
      }
    }
    return cases;
  }

  public static List<JavaFileObject> inMemory(List<Case> cases) {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Case each : cases) {
      each.files.forEach(
          (path, text) ->
              sources.add(JavaFileObjects.forSourceString(path.replace(".java", ""), text)));
    }
    return sources;
  }

  public static List<Path> onDisk(List<Case> cases, Path folder) {
    List<Path> sources = new ArrayList<>();
    cases.forEach(
        each -> each.files.forEach((path, text) -> sources.add(Folders.write(folder, path, text))));
    return sources;
  }

  /** Of the messages of a compilation, those about this case. */
  public List<Finding> own(List<Finding> all) {
    return all.stream()
        .filter(
            found -> files.keySet().stream().anyMatch(path -> path.endsWith("/" + found.file())))
        .toList();
  }

  /** Asserts that a compiler says what is expected and no more. Only javac's columns are fixed. */
  public void verify(List<Finding> all, boolean hasColumns) {
    List<Finding> found = own(all);
    assertWithMessage("messages about " + title).that(found).hasSize(expected.size());
    for (Finding wanted : expected) {
      assertWithMessage("%s: expected %s among %s", title, wanted, found)
          .that(found.stream().anyMatch(one -> matches(one, wanted, hasColumns)))
          .isTrue();
    }
  }

  private static boolean matches(Finding found, Finding wanted, boolean hasColumns) {
    return found.file().equals(wanted.file())
        && found.line() == wanted.line()
        && (!hasColumns || found.column() == wanted.column())
        && found.kind().equals(wanted.kind())
        && found.text().startsWith(wanted.text());
  }

  public static Case parse(String id, String text) {
    String[] titleAndRest = text.split("\n", 2);
    String[] parts =
        titleAndRest[1].replaceAll("(?<=[ (])\\$(?=\\.)", id).split("(?m)^(?=package )");
    boolean isWhole = parts[0].lines().anyMatch(line -> line.strip().startsWith("@Model"));
    String head = "package " + id + "; " + IMPORT;
    String main =
        head + (isWhole ? "\n" + parts[0] : "@Model(until = 10) class M {\n" + parts[0] + "}");
    Map<String, String> files = new LinkedHashMap<>(Map.of(id + "/" + id + ".java", main));
    for (String part : List.of(parts).subList(1, parts.length)) {
      Matcher type = PUBLIC_TYPE.matcher(part);
      String folder = part.substring("package ".length(), part.indexOf(';')).replace('.', '/');
      files.put(
          folder + "/" + (type.find() ? type.group(1) : "Other") + ".java",
          part.replaceFirst(";", "; " + IMPORT));
    }
    List<Finding> expected = new ArrayList<>();
    files.forEach(
        (path, source) -> expected.addAll(expectations(path.replaceAll(".*/", ""), source)));
    return new Case(titleAndRest[0], id, files, expected);
  }

  private static List<Finding> expectations(String file, String source) {
    List<Finding> expected = new ArrayList<>();
    List<String> lines = source.lines().toList();
    int above = 0;
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = EXPECTATION.matcher(lines.get(i));
      if (mark.matches()) {
        expected.add(new Finding(file, above, mark.end(1), mark.group(2), mark.group(3)));
      } else {
        above = i + 1;
      }
    }
    return expected;
  }
}
