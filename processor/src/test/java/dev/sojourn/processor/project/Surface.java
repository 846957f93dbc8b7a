package dev.sojourn.processor.project;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.cli.Tool;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.processor.Compilations;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What scripts rely on: entry points, flags, and the names of metrics, parameters and fields. */
final class Surface {
  private static final String MODEL =
      """
      @Model(until = 200) class M {
        @Source(dist = "exp", rate = 0.7, to = "link") static class Packet extends Entity {}
        @Queue(capacity = 10) @Service(dist = "exp", rate = 1) Station<Packet> link;
      }
      """;
  private static final String PROCESSES =
      """
      @Model(until = 10) class M {
        Resource resource; Signal signal; Store<String> store; Container container;
        Tally tally; Counter counter; @State int state;
        @Source(dist = "exp", rate = 1) class Life extends Entity {
          @Lifecycle void live() { hold(1); }
        }
      }
      """;
  private static final List<String> RUNS =
      List.of(
          "--warmup auto --stats link.wait=min,max,sd,p99,histogram --transient 100",
          "--sweep Packet.rate=0.01,0.5 --compare --exact",
          "--sensitivity link.wait",
          "--method legall",
          "solve --states");

  private final Compilation model = Compilations.compile("M", MODEL);
  private final List<String> lines = new ArrayList<>();

  List<String> all() throws ClassNotFoundException {
    for (Method method : Compilations.loader(model).loadClass("MSimulator").getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers()) && Modifier.isStatic(method.getModifiers())) {
        lines.add("generated: " + method);
      }
    }
    for (String command : List.of("", "describe ", "solve ")) {
      flags("simulator " + command, run(model, command + "--help"));
    }
    for (String command : List.of("fit", "rng-test")) {
      StringWriter text = new StringWriter();
      Tool.run(new String[] {command, "--help"}, new PrintWriter(text), new PrintWriter(text));
      flags(command + " ", text.toString());
    }
    RUNS.forEach(options -> keys(run(model, options + " --format json")));
    keys(run(Compilations.compile("M", PROCESSES), "--format json"));
    return lines;
  }

  private void flags(String command, String help) {
    find("(?m)^ {2,8}(?:-\\w, )?(--[a-z-]+)", help, "flag: " + command);
  }

  private void keys(String json) {
    find("\"([^\"]+)\" ?:", json, "json: ");
  }

  private void find(String pattern, String text, String prefix) {
    Pattern.compile(pattern).matcher(text).results().forEach(m -> lines.add(prefix + m.group(1)));
  }

  private static String run(Compilation compiled, String options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Experiments experiment = (Experiments) Compilations.experiment(compiled, "M");
    int exit = Main.run(experiment, options.split(" "), new PrintWriter(out), new PrintWriter(err));
    assertWithMessage(err.toString()).that(exit).isEqualTo(0);
    return out.toString();
  }
}
