package dev.sojourn.internal.copy;

import dev.sojourn.internal.fault.BadInput;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Stops a copy at an object. The field that holds it is looked for only then. */
public final class Uncopyable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Object culprit;
  private final String reason;
  private final String fix;

  /** The reason goes on from "which", and the fix is a command. */
  public Uncopyable(Object culprit, String reason, String fix) {
    super(null, null, false, false);
    this.culprit = culprit;
    this.reason = reason;
    this.fix = fix;
  }

  /** Looks for the field from the numbered object back to the root. */
  BadInput explain(ObjectIndex index, int where) {
    String place = "the run";
    Object held = culprit;
    for (int number = where; number != 0; number = index.holder(number)) {
      Object holder = index.object(number);
      String field = holder == held ? null : fieldOf(holder, held);
      if (field != null) {
        place = field;
        break;
      }
      held = holder;
    }
    return new BadInput(
        "the run cannot be copied: "
            + place
            + " holds a "
            + Classes.name(culprit.getClass())
            + ", which "
            + reason
            + "; "
            + fix);
  }

  /** The user's field that leads to an object, directly or through records and lambdas. */
  private static @Nullable String fieldOf(Object holder, Object held) {
    if (!Classes.isUsers(holder.getClass())) {
      return null;
    }
    for (Field field : Classes.fields(holder.getClass())) {
      if (Classes.isUsers(field.getDeclaringClass())
          && field.trySetAccessible()
          && leadsTo(Classes.read(field, holder), held)) {
        return "the field " + Classes.name(field.getDeclaringClass()) + "." + field.getName();
      }
    }
    return null;
  }

  private static boolean leadsTo(@Nullable Object value, Object held) {
    if (value == held) {
      return true;
    }
    if (value != null && Copiers.of(value.getClass()) instanceof ValueCopier copier) {
      for (Object part : copier.parts(value)) {
        if (leadsTo(part, held)) {
          return true;
        }
      }
    }
    return false;
  }
}
