package dev.sojourn.internal.copy;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Writes the {@link CopyRoutine} of a class, which reads and writes its fields by their offsets. A
 * loop over the offsets takes twice as long, and method handles take seconds to compile.
 *
 * <pre>{@code
 * if (to == null) to = new Subject;
 * to.primitive = from.primitive; ...
 * int number = twins.enter(to, holder, link);
 * int first = twins.firstLink(number);
 * Object value = from.reference;
 * if (value != null) {
 *   Object twin = twins.linked(value, first + 0);
 *   if (twin == null) {
 *     twin = twins.routine(value, first + 0, depth)
 *         .copy(value, null, twins, number, first + 0, depth - 1);
 *   }
 *   to.reference = twin;
 * } ...
 * return to;
 * }</pre>
 */
final class RoutineWriter {
  /** More would not fit into a method. */
  static final int MOST_FIELDS = 500;

  /** Bytes of code. HotSpot would compile a shorter routine again as a part of each caller. */
  private static final int NEVER_INLINED = 326;

  private static final String NAME = ClassAssembler.name(CopyRoutine.class).concat("$Written");
  private static final Class<?> UNSAFE = RawMemory.UNSAFE.getClass();
  private static final MethodType COPY =
      methodType(
          Object.class, Object.class, Object.class, Twins.class, int.class, int.class, int.class);

  // The parameters. Two of them are used again, once the twin has been entered.
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int TWINS = 3;
  private static final int HOLDER = 4;
  private static final int NUMBER = HOLDER;
  private static final int LINK = 5;
  private static final int FIRST = LINK;
  private static final int DEPTH = 6;

  // The other locals.
  private static final int MEMORY = 7;
  private static final int VALUE = 8;
  private static final int TWIN = 9;

  private static final int ACONST_NULL = 0x01;
  private static final int ICONST_M1 = 0x02;
  private static final int SIPUSH = 0x11;
  private static final int ILOAD = 0x15;
  private static final int ALOAD = 0x19;
  private static final int ISTORE = 0x36;
  private static final int ASTORE = 0x3a;
  private static final int DUP = 0x59;
  private static final int IADD = 0x60;
  private static final int I2L = 0x85;
  private static final int ARETURN = 0xb0;
  private static final int RETURN = 0xb1;
  private static final int GETSTATIC = 0xb2;
  private static final int PUTSTATIC = 0xb3;
  private static final int INVOKEVIRTUAL = 0xb6;
  private static final int INVOKESTATIC = 0xb8;
  private static final int CHECKCAST = 0xc0;
  private static final int IFNULL = 0xc6;
  private static final int IFNONNULL = 0xc7;

  private final ClassAssembler code = new ClassAssembler();

  /** A constant, so that allocating is as fast as {@code new}. */
  private final int subject = code.field(NAME, "SUBJECT", Class.class);

  private RoutineWriter() {}

  static CopyRoutine routine(Class<?> type, List<Field> fields) {
    RoutineWriter writer = new RoutineWriter();
    writer.initializer();
    writer.copy(fields);
    byte[] file = writer.code.file(NAME, CopyRoutine.class);
    try {
      Lookup written = MethodHandles.lookup().defineHiddenClassWithClassData(file, type, true);
      return (CopyRoutine) RawMemory.allocate(written.lookupClass());
    } catch (IllegalAccessException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  private void initializer() {
    code.declare(ClassAssembler.STATIC | ClassAssembler.FINAL, "SUBJECT", Class.class);
    code.emitWide(
        INVOKESTATIC, code.method(MethodHandles.class, "lookup", methodType(Lookup.class)));
    code.emitWide(
        INVOKESTATIC,
        code.method(CopyRoutine.class, "subject", methodType(Class.class, Lookup.class)));
    code.emitWide(PUTSTATIC, subject);
    code.emit(RETURN);
    code.endMethod(ClassAssembler.STATIC, "<clinit>", methodType(void.class), List.of());
  }

  private void copy(List<Field> fields) {
    code.emitWide(
        GETSTATIC, code.field(ClassAssembler.name(RawMemory.class), "UNSAFE", Object.class));
    code.emitWide(CHECKCAST, code.type(ClassAssembler.name(UNSAFE)));
    code.emit(ASTORE, MEMORY, ACONST_NULL, ASTORE, VALUE, ACONST_NULL, ASTORE, TWIN, ALOAD, TO);
    code.skip(IFNONNULL, this::allocate);
    primitives(fields);
    List<Field> changing = new ArrayList<>();
    for (Field field : fields) {
      if (!Copiers.isAlwaysShared(field.getType())) {
        changing.add(field);
      } else if (!field.getType().isPrimitive()) {
        transfer(Object.class, RawMemory.offset(field));
      }
    }
    code.emit(ALOAD, TWINS, ALOAD, TO, ILOAD, HOLDER, ILOAD, LINK);
    call(Twins.class, "enter", int.class, Object.class, int.class, int.class);
    code.emit(ISTORE, NUMBER, ALOAD, TWINS, ILOAD, NUMBER);
    call(Twins.class, "firstLink", int.class, int.class);
    code.emit(ISTORE, FIRST);
    for (int place = 0; place < changing.size(); place++) {
      reference(RawMemory.offset(changing.get(place)), place);
    }
    code.padTo(NEVER_INLINED);
    code.emit(ALOAD, TO, ARETURN);
    List<Class<?>> locals = new ArrayList<>(List.of(CopyRoutine.class));
    locals.addAll(COPY.parameterList());
    locals.addAll(List.of(UNSAFE, Object.class, Object.class));
    code.endMethod(0, "copy", COPY, locals);
  }

  private void allocate() {
    code.emit(ALOAD, MEMORY);
    code.emitWide(GETSTATIC, subject);
    call(UNSAFE, "allocateInstance", Object.class, Class.class);
    code.emit(ASTORE, TO);
  }

  /** They go as bits, eight bytes at a time where they can. No reference shares four with one. */
  private void primitives(List<Field> fields) {
    BitSet words = new BitSet();
    for (Field field : fields) {
      Class<?> type = field.getType();
      if (type.isPrimitive()) {
        int word = RawMemory.offset(field) / Integer.BYTES;
        words.set(word, word + (type == long.class || type == double.class ? 2 : 1));
      }
    }
    int word = words.nextSetBit(0);
    while (word >= 0) {
      boolean isPair = word % 2 == 0 && words.get(word + 1);
      transfer(isPair ? long.class : int.class, word * Integer.BYTES);
      word = words.nextSetBit(word + (isPair ? 2 : 1));
    }
  }

  /** Each field has tests and a call of its own, so that the compiler learns what it holds. */
  private void reference(int offset, int place) {
    get(Object.class, offset);
    code.emit(DUP, ASTORE, VALUE);
    code.skip(
        IFNULL,
        () -> {
          ask(place);
          call(Twins.class, "linked", Object.class, Object.class, int.class);
          code.emit(DUP, ASTORE, TWIN);
          code.skip(IFNONNULL, () -> descend(place));
          address(TO, offset);
          code.emit(ALOAD, TWIN);
          put(Object.class);
        });
  }

  private void descend(int place) {
    ask(place);
    code.emit(ILOAD, DEPTH);
    call(Twins.class, "routine", CopyRoutine.class, Object.class, int.class, int.class);
    code.emit(ALOAD, VALUE, ACONST_NULL, ALOAD, TWINS, ILOAD, NUMBER);
    link(place);
    code.emit(ILOAD, DEPTH, ICONST_M1, IADD);
    code.emitWide(INVOKEVIRTUAL, code.method(CopyRoutine.class, "copy", COPY));
    code.emit(ASTORE, TWIN);
  }

  private void ask(int place) {
    code.emit(ALOAD, TWINS, ALOAD, VALUE);
    link(place);
  }

  private void link(int place) {
    code.emitWide(SIPUSH, place);
    code.emit(ILOAD, FIRST, IADD);
  }

  private void transfer(Class<?> type, int offset) {
    address(TO, offset);
    get(type, offset);
    put(type);
  }

  private void address(int object, int offset) {
    code.emit(ALOAD, MEMORY, ALOAD, object);
    code.emitWide(SIPUSH, offset);
    code.emit(I2L);
  }

  private void get(Class<?> type, int offset) {
    address(FROM, offset);
    call(UNSAFE, "get".concat(suffix(type)), type, Object.class, long.class);
  }

  private void put(Class<?> type) {
    call(UNSAFE, "put".concat(suffix(type)), void.class, Object.class, long.class, type);
  }

  private static String suffix(Class<?> type) {
    return type == long.class ? "Long" : type == int.class ? "Int" : "Object";
  }

  private void call(Class<?> owner, String method, Class<?> result, Class<?>... parameters) {
    code.emitWide(INVOKEVIRTUAL, code.method(owner, method, methodType(result, parameters)));
  }
}
