package dev.sojourn.processor.project;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.processor.compilers.Folders.ROOT;

import dev.sojourn.processor.compilers.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PackagesTest {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^(?:package|import|import static) (dev\\.sojourn(?:\\.[a-z]+)*)[.;]");

  static final List<String> MODULES =
      List.of(
          "runtime/kernel",
          "runtime/data",
          "runtime/analysis",
          "runtime/experiment",
          "runtime/cli",
          "runtime/spark",
          "processor");

  private final Map<String, Set<String>> uses = new TreeMap<>();
  private final Set<String> cleared = new HashSet<>();

  @Test
  void noPackageDependsOnItselfThroughOthers() {
    for (String module : MODULES) {
      for (Path file : Folders.find(ROOT.resolve(module + "/src/main/java"), ".java")) {
        List<String> named =
            PACKAGE.matcher(Folders.read(file)).results().map(match -> match.group(1)).toList();
        Set<String> used = uses.computeIfAbsent(named.get(0), name -> new TreeSet<>());
        named.stream().filter(name -> !name.equals(named.get(0))).forEach(used::add);
      }
    }
    assertThat(uses.get("dev.sojourn.internal.station")).contains("dev.sojourn.internal.kernel");
    uses.keySet().forEach(name -> visit(name, new ArrayList<>()));
  }

  private void visit(String name, List<String> path) {
    assertWithMessage("a cycle").that(path).doesNotContain(name);
    if (cleared.add(name)) {
      path.add(name);
      uses.getOrDefault(name, Set.of()).forEach(used -> visit(used, path));
      path.remove(path.size() - 1);
    }
  }
}
