package dev.sojourn.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out --help: a command's own flags, the common ones, and then the rest by their mixins. */
final class GroupedHelp {
  private static final List<String> COMMON =
      List.of(
          "--set",
          "--sweep",
          "--until",
          "--warmup",
          "--precision",
          "--metrics",
          "--stats",
          "--compare",
          "--report",
          "--format",
          "--help");

  private static final Map<String, String> HEADINGS =
      Map.of(
          "parameters", "Scenarios",
          "run", "Runs",
          "analysis", "Analysis",
          "exact", "Markov models",
          "output", "Output",
          "observe", "Watching a run");

  private GroupedHelp() {}

  static void apply(CommandLine line) {
    line.getCommandSpec().usageMessage().abbreviateSynopsis(true).width(100);
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, GroupedHelp::render);
  }

  private static String render(Help help) {
    List<OptionSpec> left = new ArrayList<>(help.commandSpec().options());
    left.removeIf(OptionSpec::hidden);
    List<OptionSpec> common = new ArrayList<>();
    for (String name : COMMON) {
      left.stream().filter(option -> option.longestName().equals(name)).forEach(common::add);
    }
    left.removeAll(common);
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    groups.put("Options", left);
    groups.put("Common options", common);
    collect(help.commandSpec(), left, groups);
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) -> {
          if (!options.isEmpty()) {
            text.append(help.createHeading("%n" + heading + ":%n"));
            text.append(
                help.optionListExcludingGroups(
                    options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
          }
        });
    return text.toString();
  }

  private static void collect(
      CommandSpec spec, List<OptionSpec> left, Map<String, List<OptionSpec>> groups) {
    spec.mixins()
        .forEach(
            (name, mixin) -> {
              String heading = HEADINGS.get(name);
              if (heading == null) {
                collect(mixin, left, groups);
                return;
              }
              List<OptionSpec> own =
                  left.stream()
                      .filter(option -> mixin.findOption(option.longestName()) != null)
                      .toList();
              left.removeAll(own);
              groups.put(heading, own);
            });
  }
}
