package dev.sojourn.internal.experiment.store;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Target;
import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** All that decides the digits of an experiment, so that a journal never mixes two of them. */
public final class Identity {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("['\"?]");

  private Identity() {}

  /** Items such as {@code seed=1}, in a fixed order. */
  public static List<String> of(Plan plan) throws IOException {
    Map<String, Object> items = new TreeMap<>();
    items.put("model", plan.blueprint.name());
    items.put("code", code(plan.blueprint));
    items.put("version", Version.text());
    items.put("until", Words.number(plan.until));
    items.put("warmup", plan.autoWarmup ? "auto" : Words.number(plan.warmup));
    items.put("replications", plan.replications);
    items.put("seed", plan.seed);
    items.put("step", Words.number(plan.step));
    items.put("mode", plan.stepping ? "step" : "event");
    items.put("ties", plan.randomTies ? "random" : "name");
    items.put("generator", plan.generator);
    items.put("inversion", plan.inversion);
    items.put("antithetic", plan.antithetic);
    items.put("method", plan.methodName());
    items.put("dead-time", Words.number(plan.deadTime));
    items.put("confidence", Words.number(plan.confidence));
    items.put("budget", plan.budget());
    items.put("metrics", plan.metrics);
    items.put("stats", plan.statistics);
    items.put("transient", Words.number(plan.window));
    if (plan.byArrival) {
      items.put("transient-by", "arrival");
    }
    items.put("compare", plan.comparedWith.isEmpty() ? plan.compare : plan.comparedWith);
    if (plan.sensitivityStep != Plan.USUAL_SENSITIVITY_STEP) {
      items.put("sensitivity-step", Words.number(plan.sensitivityStep));
    }
    items.put("sensitivity", plan.sensitive);
    items.put("vary", plan.varied);
    // Left out when unused, so that the journals of earlier releases still match.
    if (plan.branchAt > 0) {
      items.put("branch-at", Words.number(plan.branchAt));
    }
    if (!plan.rare.isEmpty()) {
      items.put("rare", plan.rare + " by " + plan.importance);
    }
    items.put(
        "steering",
        plan.hooks.stream()
            .filter(hook -> !hook.onlyWatches())
            .map(hook -> hook.getClass().getSimpleName())
            .toList());
    for (Target target : plan.targets) {
      items.put(
          "precision "
              + (target.paired() ? "diff:" : "")
              + target.metric()
              + (target.relative() ? "" : " abs"),
          Words.number(target.error()));
    }
    plan.settings.forEach((name, value) -> items.put("set " + name, value));
    CRC32 points = new CRC32();
    Set<String> values = new TreeSet<>();
    for (int point = 0; point < plan.sweep.size(); point++) {
      points.update(plan.sweep.at(point).toString().getBytes(StandardCharsets.UTF_8));
      values.addAll(plan.sweep.at(point).values());
    }
    items.put("sweep", plan.sweep.size() + " points #" + Long.toHexString(points.getValue()));
    plan.scenario(0).declared().forEach(parameter -> values.add(parameter.value()));
    for (String value : values) {
      addFiles(value, items);
    }
    return items.entrySet().stream().map(item -> item.getKey() + "=" + item.getValue()).toList();
  }

  /** A value may be the path of a trace, or a law that quotes one. */
  private static void addFiles(String value, Map<String, Object> items) throws IOException {
    for (String name : BETWEEN_NAMES.split(value, -1)) {
      String checksum = checksum(name);
      if (!checksum.isEmpty()) {
        items.put("file " + name, checksum);
      }
    }
  }

  /** Empty unless the name is that of a plain file. */
  static String checksum(String name) throws IOException {
    if (!new File(name).isFile()) {
      return "";
    }
    CRC32 crc = new CRC32();
    digest(new FileInputStream(name), crc);
    return Long.toHexString(crc.getValue());
  }

  /** A checksum of the simulator's classes, and of the user's classes that their fields lead to. */
  private static String code(Blueprint blueprint) throws IOException {
    Map<String, Class<?>> classes = new TreeMap<>();
    reach(blueprint.getClass(), classes);
    CRC32 crc = new CRC32();
    for (Class<?> type : classes.values()) {
      InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
      if (in != null) {
        digest(in, crc);
      }
    }
    return Long.toHexString(crc.getValue());
  }

  private static void reach(@Nullable Class<?> type, Map<String, Class<?>> classes) {
    if (type != null && type.isArray()) {
      reach(type.getComponentType(), classes);
    } else if (type != null && isUsers(type) && classes.putIfAbsent(type.getName(), type) == null) {
      reach(type.getSuperclass(), classes);
      for (Class<?> member : type.getNestMembers()) {
        reach(member, classes);
      }
      for (Field field : type.getDeclaredFields()) {
        reach(field.getType(), classes);
      }
    }
  }

  private static boolean isUsers(Class<?> type) {
    String home = type.getPackageName();
    return type.getClassLoader() != null
        && !home.equals("dev.sojourn")
        && !home.startsWith("dev.sojourn.internal");
  }

  private static void digest(InputStream from, CRC32 crc) throws IOException {
    try (InputStream in = new CheckedInputStream(from, crc)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
