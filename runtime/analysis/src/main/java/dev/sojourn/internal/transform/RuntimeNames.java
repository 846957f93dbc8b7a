package dev.sojourn.internal.transform;

import dev.sojourn.Lifecycle;
import dev.sojourn.Rng;
import dev.sojourn.Sim;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.lifecycle.Suspends;
import dev.sojourn.internal.process.CompiledProcess;
import dev.sojourn.internal.process.ProcessFactory;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.internal.resume.FrameLinker;
import dev.sojourn.internal.resume.LambdaBody;
import dev.sojourn.internal.resume.LateCall;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The types of the kernel and the JDK that the transformer looks for, or that its output uses. */
final class RuntimeNames {
  static final String SUSPENDS = Type.getDescriptor(Suspends.class);
  static final String FUNCTIONAL = Type.getDescriptor(FunctionalInterface.class);
  static final String LIFECYCLE = Type.getDescriptor(Lifecycle.class);

  static final Type OBJECT = Type.getType(Object.class);
  static final Type STRING = Type.getType(String.class);
  static final Type CLASS = Type.getType(Class.class);
  static final Type CLASSES = Type.getType(Class[].class);
  static final Type LOOKUP = Type.getType(MethodHandles.Lookup.class);
  static final Type SIM = Type.getType(Sim.class);
  static final Type RNG = Type.getType(Rng.class);
  static final Type ENTITY = Type.getType(AbstractEntity.class);
  static final Type PROCESS = Type.getType(CompiledProcess.class);
  static final Type PROCESS_TYPE = Type.getType(ProcessType.class);
  static final Type FACTORY = Type.getType(ProcessFactory.class);
  static final Type LINKER = Type.getType(FrameLinker.class);
  static final Type LATE_CALL = Type.getType(LateCall.class);
  static final Type LAMBDA_BODY = Type.getType(LambdaBody.class);

  private RuntimeNames() {}

  /** A bootstrap method of {@link FrameLinker}, with the types of its constant arguments. */
  static Handle bootstrap(String name, Class<?>... constants) {
    return bootstrap(FrameLinker.class, name, constants);
  }

  /** The same for another class. */
  static Handle bootstrap(Class<?> owner, String name, Class<?>... constants) {
    String descriptor =
        MethodType.methodType(
                CallSite.class, MethodHandles.Lookup.class, String.class, MethodType.class)
            .appendParameterTypes(constants)
            .descriptorString();
    return new Handle(Opcodes.H_INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }
}
