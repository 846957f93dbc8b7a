package dev.sojourn.internal.copy;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Assembles a small class file, as chapter 4 of the virtual machine's specification lays it out.
 * The kernel has no ASM, and needs only forward jumps with one set of locals.
 */
final class ClassAssembler {
  static final int STATIC = 0x08;
  static final int FINAL = 0x10;

  private static final int JAVA_17 = 61;
  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int FIELD_REF = 9;
  private static final int METHOD_REF = 10;
  private static final int NAME_AND_TYPE = 12;
  private static final int FULL_FRAME = 255;
  private static final int ITEM_INTEGER = 1;
  private static final int ITEM_OBJECT = 7;
  private static final int DEEPEST_STACK = 9;

  private final Map<String, Integer> entries = new HashMap<>();
  private final ByteRun pool = new ByteRun();
  private final List<ByteRun> fields = new ArrayList<>();
  private final List<ByteRun> methods = new ArrayList<>();
  private final List<Integer> targets = new ArrayList<>();
  private final ByteRun code = new ByteRun();

  /** An instruction and its operands of one byte. */
  void emit(int... bytes) {
    for (int each : bytes) {
      code.write(each);
    }
  }

  /** An instruction with an operand of two bytes. */
  void emitWide(int opcode, int operand) {
    code.write(opcode);
    code.shorts(operand);
  }

  /** Lengthens the method with instructions that do nothing. */
  void padTo(int length) {
    code.writeBytes(new byte[Math.max(0, length - code.size())]);
  }

  /** Has a conditional jump pass over what {@code body} emits, which ends in no jump's target. */
  void skip(int opcode, Runnable body) {
    int start = code.size();
    emitWide(opcode, 0);
    body.run();
    code.patch(start + 1, code.size() - start);
    targets.add(code.size());
  }

  void declare(int access, String name, Class<?> type) {
    fields.add(new ByteRun().shorts(access, text(name), text(type.descriptorString()), 0));
  }

  /** Makes a method of what has been emitted. The locals have these types wherever a jump lands. */
  void endMethod(int access, String name, MethodType type, List<Class<?>> locals) {
    ByteRun frames = new ByteRun().shorts(targets.size());
    int previous = -1;
    for (int target : targets) {
      frames.write(FULL_FRAME);
      frames.shorts(target - previous - 1, locals.size());
      for (Class<?> local : locals) {
        frames.write(local == int.class ? ITEM_INTEGER : ITEM_OBJECT);
        if (local != int.class) {
          frames.shorts(type(name(local)));
        }
      }
      frames.shorts(0);
      previous = target;
    }
    ByteRun body = new ByteRun().shorts(DEEPEST_STACK, locals.size()).sized(code);
    // No handlers, and one attribute.
    body.shorts(0, 1, text("StackMapTable")).sized(frames);
    methods.add(
        new ByteRun()
            .shorts(access, text(name), text(type.descriptorString()), 1, text("Code"))
            .sized(body));
    code.reset();
    targets.clear();
  }

  byte[] file(String name, Class<?> base) {
    // No interfaces, and no attributes.
    ByteRun body = new ByteRun().shorts(FINAL, type(name), type(name(base)), 0);
    for (List<ByteRun> members : List.of(fields, methods)) {
      body.shorts(members.size());
      members.forEach(body::append);
    }
    ByteRun head = new ByteRun().shorts(0xCAFE, 0xBABE, 0, JAVA_17, entries.size() + 1);
    return head.append(pool).append(body).shorts(0).toByteArray();
  }

  int type(String name) {
    return entry(CLASS, text(name));
  }

  int field(String owner, String name, Class<?> type) {
    return member(FIELD_REF, owner, name, type.descriptorString());
  }

  int method(Class<?> owner, String name, MethodType type) {
    return member(METHOD_REF, name(owner), name, type.descriptorString());
  }

  static String name(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private int member(int tag, String owner, String name, String descriptor) {
    return entry(tag, type(owner), entry(NAME_AND_TYPE, text(name), text(descriptor)));
  }

  private int text(String text) {
    if (isNew(text)) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      pool.write(UTF8);
      pool.shorts(bytes.length).writeBytes(bytes);
    }
    return entries.getOrDefault(text, 0);
  }

  private int entry(int tag, int... parts) {
    String key = Integer.toString(tag).concat(Arrays.toString(parts));
    if (isNew(key)) {
      pool.write(tag);
      pool.shorts(parts);
    }
    return entries.getOrDefault(key, 0);
  }

  private boolean isNew(String key) {
    return entries.putIfAbsent(key, entries.size() + 1) == null;
  }

  private static final class ByteRun extends ByteArrayOutputStream {
    ByteRun shorts(int... values) {
      for (int value : values) {
        write(value >> 8);
        write(value);
      }
      return this;
    }

    ByteRun append(ByteRun other) {
      write(other.buf, 0, other.count);
      return this;
    }

    ByteRun sized(ByteRun content) {
      return shorts(content.count >> 16, content.count).append(content);
    }

    void patch(int at, int value) {
      buf[at] = (byte) (value >> 8);
      buf[at + 1] = (byte) value;
    }
  }
}
