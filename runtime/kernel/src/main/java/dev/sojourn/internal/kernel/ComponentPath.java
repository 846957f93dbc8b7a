package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.param.Settings;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.time.TimeScale;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The name of a component of a model, from which its parameters and random streams follow. */
public final class ComponentPath {
  private static final int MOST_COPIES = 1 << 24;

  private final Kernel kernel;
  private final String name;
  private final String declared;
  private final String scope;
  private final int index;

  ComponentPath(Kernel kernel, String name, String declared, String scope, int index) {
    this.kernel = kernel;
    this.name = name;
    this.declared = declared;
    this.scope = scope;
    this.index = index;
  }

  public Kernel kernel() {
    return kernel;
  }

  /** The full name, such as {@code node[2].link}; empty for the model itself. */
  public String name() {
    return name;
  }

  /** The name without indices, as the tables have it. */
  public String declared() {
    return declared;
  }

  /** Its place in its array, or in the nearest array of parts around it; else 0. */
  public int index() {
    return index;
  }

  /** A member of this model or part. */
  public ComponentPath member(String member) {
    return new ComponentPath(kernel, nameOf(member), dotted(declared).concat(member), name, index);
  }

  /** Something that belongs to this member, and looks names up where it does. */
  public ComponentPath detail(String detail) {
    return new ComponentPath(kernel, nameOf(detail), dotted(declared).concat(detail), scope, index);
  }

  /** One copy of this array. */
  public ComponentPath at(int copy) {
    return at(copy, Integer.toString(copy));
  }

  ComponentPath at(int copy, String label) {
    return new ComponentPath(kernel, name + "[" + label + "]", declared, scope, copy);
  }

  /** The same place, with the names in its laws looked up inside it. */
  public ComponentPath asScope() {
    return new ComponentPath(kernel, name, declared, name, index);
  }

  public String nameOf(String member) {
    return dotted(name).concat(member);
  }

  public Settings settings() {
    return new Settings(
        kernel.setup().parameters(), dotted(name), dotted(declared), dotted(scope), kernel.numbers);
  }

  public Input input() {
    return kernel.setup().parameters().input();
  }

  public TimeScale timeScale() {
    return input().scale();
  }

  public Stream stream() {
    return kernel.setup().streams().stream(name);
  }

  /** A further stream. The slash keeps it apart from every member's name. */
  public Stream stream(String purpose) {
    return kernel.setup().streams().stream(name + "/" + purpose);
  }

  /** The number of copies of this array. */
  public int copies(int declaredCopies) {
    return (int) settings().whole("copies", declaredCopies, 1, MOST_COPIES);
  }

  /**
   * The model's array at the length that {@code copies} asks for.
   *
   * @param given the field's own value, whose elements are kept
   * @param declaredCopies 0 to take the length of {@code given}
   */
  public <T> T[] sized(T @Nullable [] given, int declaredCopies, T[] empty) {
    T[] start = given == null ? empty : given;
    int length =
        copies(declaredCopies > 0 || given == null ? Math.max(1, declaredCopies) : given.length);
    return start.length == length ? start : Arrays.copyOf(start, length);
  }

  /** The same, at the length that the model's own {@code method} has returned. */
  public <T> T[] sizedBy(String method, int length, T @Nullable [] given, T[] empty) {
    if (length < 1 || length > MOST_COPIES) {
      throw new BadInput(
          method
              + "() returned "
              + length
              + ", but "
              + name
              + " must have from 1 to "
              + MOST_COPIES
              + " copies; check the data or the parameters that it counts");
    }
    if (settings().isSet("copies")) {
      throw new BadInput(
          nameOf("copies")
              + " cannot be set, because "
              + method
              + "() gives the number; set what that method reads");
    }
    return Arrays.copyOf(given == null ? empty : given, length);
  }

  /** Checks that {@code copies} leaves a final array at the length it has. */
  public <T> void requireLength(T[] given, int declaredCopies) {
    int length = copies(declaredCopies > 0 ? declaredCopies : given.length);
    if (length != given.length) {
      throw new BadInput(
          nameOf("copies")
              + " is "
              + length
              + ", but the field is final and has length "
              + given.length
              + "; remove final, so that the array can be sized");
    }
  }

  private static String dotted(String prefix) {
    return prefix.isEmpty() ? prefix : prefix.concat(".");
  }
}
