package dev.levelled.processor.internal.companion;

import static java.util.stream.Collectors.toUnmodifiableMap;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V1_8;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/** A companion as a class file. It does what {@link CompanionSource} does once that is compiled. */
final class CompanionClassFile {

  private static final Type RENDERER = Type.getType(Renderer.class);
  private static final Type DETAIL = Type.getType(LevelOfDetail.class);
  private static final Method INITIALIZER = new Method("<clinit>", "()V");
  private static final Method LOOKUP =
      new Method("lookup", Type.getType(MethodHandles.Lookup.class), new Type[0]);

  /** The renderer's methods by name. None is overloaded. */
  private static final Map<String, Method> METHODS =
      Arrays.stream(Renderer.class.getDeclaredMethods())
          .filter(method -> Modifier.isPublic(method.getModifiers()))
          .map(Method::getMethod)
          .collect(toUnmodifiableMap(Method::getName, method -> method));

  private CompanionClassFile() {}

  static byte[] of(Model model) {
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String name = model.companion().replace('.', '/');
    file.visit(V1_8, ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", null);
    file.visitAnnotation(Type.getDescriptor(Generated.class), false).visitEnd();
    if (model.dataClass() != null) {
      file.visitField(
              ACC_STATIC | ACC_FINAL,
              DataClassCompanions.MEMBERS,
              Type.getDescriptor(String.class),
              null,
              String.join(", ", model.dataClass().members()))
          .visitEnd();
    }
    writeInitializer(model, new GeneratorAdapter(ACC_STATIC, INITIALIZER, null, null, file));
    file.visitEnd();
    return file.toByteArray();
  }

  private static void writeInitializer(Model model, GeneratorAdapter code) {
    code.visitCode();
    code.invokeStatic(Type.getType(MethodHandles.class), LOOKUP);
    code.push(model.described());
    code.invokeStatic(RENDERER, method("of"));
    int renderer = code.newLocal(RENDERER);
    code.storeLocal(renderer);
    for (RendererCall call : RendererCall.allOf(model)) {
      code.loadLocal(renderer);
      call.arguments().forEach(argument -> push(argument, code));
      Method method = method(call.method());
      code.invokeVirtual(RENDERER, method);
      if (!method.getReturnType().equals(Type.VOID_TYPE)) {
        code.pop();
      }
    }
    code.returnValue();
    code.endMethod();
  }

  private static void push(Object argument, GeneratorAdapter code) {
    if (argument instanceof LevelOfDetail detail) {
      code.getStatic(DETAIL, detail.name(), DETAIL);
    } else {
      code.visitLdcInsn(argument); // A string, a number or a boolean.
    }
  }

  private static Method method(String name) {
    return Objects.requireNonNull(METHODS.get(name), name);
  }
}
