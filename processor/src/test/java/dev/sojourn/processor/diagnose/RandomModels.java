package dev.sojourn.processor.diagnose;

import dev.sojourn.processor.compilers.Case;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Models that are legal Java, and that use the annotations in arbitrary ways. Attributes are found
 * by reflection, so a new one is tried without a change here.
 */
final class RandomModels {
  /** {@code [a|b]} is one of its choices, the first more often; {@code <>} makes an array. */
  private static final List<String> DECLARATIONS =
      List.of(
          "@Source(dist=\"exp(rate=1)\"; to=\"x\") static class Feed extends Job {}"
              + " @Queue() @Service(dist=\"exp(rate=9)\") [|@Route(value=\"desk\")|@Route()]"
              + " [Station<Job>|Station<Job><>|Station<Entity>|Station<? super Job>|Station] x;",
          "@Queue() @Service(dist=\"exp(rate=9)\") [|@Route(value=\"desk\")]"
              + " [static |]class Shop extends Station<Job> { double effort() { return 1; } }"
              + " [|@Queue()|@Service(dist=\"effort\")] Shop x;"
              + " @Source(dist=\"exp(rate=1)\"; to=\"x\") static class Feed extends Job {}",
          "@Queue() [Resource|Resource<>|Signal|Container|Store<Job>] x;",
          "@Stock() [Container|Container<>|Store<Job>|Store<String><>|Store<?>|Resource|int] x;",
          "@Source(dist=\"exp(rate=1)\") MODIFIER void x(PARAMETERS) {}",
          "@Source(dist=\"exp(rate=1)\"; to=\"desk\") MODIFIER Job x(PARAMETERS) { return new Job(); }",
          "@Source() @Route() [static |]class X extends [Job|Entity] { X(PARAMETERS) {} }",
          "@Source(dist=\"exp(rate=1)\") @Route(value=\"desk\") [static |]class X extends Job {}",
          "@Source(dist=\"exp(rate=1)\") [|static ]class X extends Job {"
              + " @Lifecycle() [|private|final] void live(PARAMETERS) { hold(1); } }",
          "@Level(rate=\"effort\") MODIFIER [double x = 1|double<> x = {1, 2}|int x|Double x|double<><> x];",
          "[@State()|@Param()|@State() @Param()|@Level(rate=\"effort\") @Param()|@Level(rate=\"effort\") @State()]"
              + " MODIFIER [double x|long<> x = {1}|String x|Mode x = Mode.STEP|Tally x|float x|byte x];",
          "@OnThreshold(value=\"fluid\"; above=1) MODIFIER void x(PARAMETERS) {}",
          "@OnThreshold(value=\"isOpen\") MODIFIER void x(PARAMETERS) {}",
          "HANDLER [|@OnEnd()] MODIFIER double x(PARAMETERS) { return 1; }",
          "[static |]class X extends Job { HANDLER MODIFIER double x(PARAMETERS) { return 1; } }",
          "@Part() [Cell|Cell<>] x; [static |]class Cell { MEMBERS DECLARATION }");

  private static final Map<String, String> WORDS =
      Map.of(
          "MODIFIER",
          "[||private|static|protected]",
          "PARAMETERS",
          "[|Sim sim|Rng rng|int i|Job job|Entity e, Sim sim|Station<Job> at|int i, Rng rng|double t|int... is]",
          "HANDLER",
          "[@OnArrival()|@OnService()|@OnDeparture()|@OnDrop()|@OnRenege()|@OnStart()|@OnTick()|@Metric()]");

  private static final String MEMBERS =
      """
      static class Job extends Entity {}
      @Source(dist = "exp", rate = 1, to = "desk") static class Call extends Job {}
      @Service(dist = "exp", rate = 99) Station<Job> desk;
      @Param double load = 2;
      @State int count;
      @Level(rate = "effort") double fluid;
      boolean isOpen() { return true; }
      boolean isLong(Job job) { return false; }
      double effort() { return 1; }
      double size(Job job, Rng rng) { return 1; }
      double share(int i) { return 1; }
      Station<Job> next(Job job) { return desk; }
      """;

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "nothing",
          "$L\\\"*/\\n",
          "exit",
          "desk",
          "desk[0]",
          "x",
          "x[0]",
          "x[i]",
          "x[i+1]",
          "x.desk",
          "count",
          "fluid",
          "load",
          "isOpen",
          "isLong",
          "effort",
          "size",
          "share",
          "next",
          "exp",
          "const(value=2)",
          "exp(rate=load)",
          "sequence(1, 2)",
          "1 for 2, 3 for 4");
  private static final List<String> DOUBLES =
      List.of("1", "2.5", "3", "0", "-1", "1e300", "Double.NaN", "1.0 / 0");
  private static final List<String> INTEGERS = List.of("1", "2", "2", "3", "0", "-1");

  private static final Pattern CHOICE = Pattern.compile("\\[([^\\[\\]]*\\|[^\\[\\]]*)]");
  private static final Pattern ANNOTATION =
      Pattern.compile("@(\\w+)\\(((?:\"[^\"]*\"|[^\")])+)?\\)");

  private final Random random;

  private RandomModels(long seed) {
    random = new Random(seed);
  }

  static List<Case> cases(long seed, int count) {
    RandomModels models = new RandomModels(seed);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String declaration = models.declaration().replace("MEMBERS", MEMBERS.replace('\n', ' '));
      String model = "@Model(until = 10, step = 1) class M {\n" + MEMBERS + declaration + "\n}";
      cases.add(Case.parse("random" + i, declaration + "\n" + model));
    }
    return cases;
  }

  private String declaration() {
    String text = pick(DECLARATIONS);
    while (text.contains("DECLARATION")) {
      text = text.replace("DECLARATION", pick(DECLARATIONS.subList(0, DECLARATIONS.size() - 1)));
    }
    for (String word : WORDS.keySet()) {
      text = text.replace(word, WORDS.get(word));
    }
    text = CHOICE.matcher(text).replaceAll(choice -> choose(choice.group(1))).replace("<>", "[]");
    return ANNOTATION
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(annotation(found.group(1), found.group(2))));
  }

  private String choose(String choices) {
    List<String> all = List.of(choices.split("\\|", -1));
    return random.nextInt(3) == 0 ? all.get(0) : pick(all);
  }

  /** The annotation as given, with up to two attributes added or changed. */
  private String annotation(String name, String given) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair : given == null ? new String[0] : given.split("; ")) {
      values.put(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    List<Method> attributes = attributes(name);
    for (int n = attributes.isEmpty() ? 0 : random.nextInt(5) / 2; n > 0; n--) {
      Method attribute = pick(attributes);
      values.put(attribute.getName(), value(attribute.getReturnType()));
    }
    return values.entrySet().stream()
        .map(Object::toString)
        .collect(Collectors.joining(", ", "@" + name + "(", ")"));
  }

  private String value(Class<?> type) {
    if (type.isArray()) {
      return Stream.generate(() -> value(type.getComponentType()))
          .limit(random.nextInt(3))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (type.isEnum()) {
      return type.getSimpleName() + "." + pick(List.of(type.getEnumConstants()));
    }
    return switch (type.getSimpleName()) {
      case "String" -> '"' + pick(TEXTS) + '"';
      case "double" -> pick(DOUBLES);
      case "boolean" -> "true";
      case "Class" -> pick(List.of("Job", "Call", "Entity")) + ".class";
      default -> pick(INTEGERS);
    };
  }

  private static List<Method> attributes(String annotation) {
    try {
      return Stream.of(Class.forName("dev.sojourn." + annotation).getDeclaredMethods())
          .sorted(Comparator.comparing(Method::getName))
          .toList();
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
