package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.MethodTree;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/**
 * Ties generated lines to the user's. Code carries marks while it is built; they become a comment
 * on each line, and the table with which the runtime rewrites stack traces.
 */
final class Origins {
  private static final Pattern MARK = Pattern.compile("\0((\\d+):(\\d+)[\\d:,]*)\0");

  /** The table is one string constant. */
  private static final int MOST_CHARACTERS = 60_000;

  private final List<String> methods = new ArrayList<>();
  private final List<String> files = new ArrayList<>();

  /** The number under which a method's lines are known. */
  int enrol(Body body) {
    String file = body.unit.fileName();
    String method =
        body.lookup.elements.getBinaryName(body.owner)
            + ","
            + ((MethodTree) body.tree).getName()
            + ","
            + file.replace(';', '_');
    if (!methods.contains(method)) {
      methods.add(method);
      files.add(file);
    }
    return methods.indexOf(method);
  }

  /** {@code frames} is "method:line", and then the same for each caller after a comma. */
  static String mark(String frames) {
    return "\0" + frames + "\0";
  }

  /** Takes the marks out of a whole file. */
  Machine resolve(ClassName name, String marked, List<List<TypeElement>> outers) {
    StringJoiner source = new StringJoiner("\n");
    StringJoiner rows = new StringJoiner("/");
    String[] lines = marked.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      Matcher mark = MARK.matcher(lines[i]);
      if (mark.find()) {
        rows.add((i + 1) + "=" + mark.group(1));
        String origin = files.get(Integer.parseInt(mark.group(2))) + ":" + mark.group(3);
        source.add(mark.replaceAll("") + " // " + origin);
      } else {
        source.add(lines[i]);
      }
    }
    if (rows.length() > MOST_CHARACTERS) {
      throw Flow.tooLarge();
    }
    return new Machine(
        name,
        source.toString(),
        name.reflectionName() + ";" + String.join("/", methods) + ";" + rows,
        outers);
  }
}
