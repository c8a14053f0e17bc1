package dev.levelled.processor.internal.rewriting;

import static dev.levelled.processor.internal.rewriting.ToStringRewriter.DESCRIPTOR;
import static dev.levelled.processor.internal.rewriting.ToStringRewriter.NAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Masks fields in the {@code toString()} of a builder's class file: {@code Order.OrderBuilder(id=7,
 * card=***)}. The new method prints the fields that the old one read, and no others.
 */
final class BuilderRewriter {
  /** Stands for the text of a {@code @SuperBuilder}'s superclass. No field can have this name. */
  static final String SUPER = "super";

  private static final Type TEXT = Type.getType(StringBuilder.class);
  private static final Type STRING = Type.getType(String.class);
  private static final Type OBJECT = Type.getType(Object.class);

  private final String name;
  private final Predicate<String> mayShow;

  /** {@code name} starts the text; {@code mayShow} tells the fields that need no mask. */
  BuilderRewriter(String name, Predicate<String> mayShow) {
    this.name = name;
    this.mayShow = mayShow;
  }

  byte[] rewrite(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    ClassNode builder = new ClassNode();
    reader.accept(builder, 0);
    for (MethodNode method : builder.methods) {
      if (method.name.equals(NAME) && method.desc.equals(DESCRIPTOR)) {
        Map<String, Type> parts = partsReadBy(method, builder);
        if (!parts.keySet().stream().allMatch(mayShow)) {
          writeBody(method, builder, parts);
          ClassWriter writer = new ClassWriter(reader, 0);
          builder.accept(writer);
          return writer.toByteArray();
        }
      }
    }
    return classFile;
  }

  private static Map<String, Type> partsReadBy(MethodNode method, ClassNode builder) {
    Map<String, Type> parts = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FieldInsnNode field
          && field.getOpcode() == GETFIELD
          && field.owner.equals(builder.name)) {
        parts.put(field.name, Type.getType(field.desc));
      } else if (instruction instanceof MethodInsnNode call
          && call.getOpcode() == INVOKESPECIAL
          && call.name.equals(NAME)) {
        parts.put(SUPER, STRING);
      }
    }
    return parts;
  }

  private void writeBody(MethodNode method, ClassNode builder, Map<String, Type> parts) {
    var firstLine =
        Arrays.stream(method.instructions.toArray())
            .filter(LineNumberNode.class::isInstance)
            .mapToInt(node -> ((LineNumberNode) node).line)
            .findFirst();
    method.instructions.clear();
    method.tryCatchBlocks.clear();
    method.localVariables = null;
    method.visibleLocalVariableAnnotations = null;
    method.invisibleLocalVariableAnnotations = null;

    GeneratorAdapter code = new GeneratorAdapter(method, method.access, NAME, DESCRIPTOR);
    firstLine.ifPresent(line -> code.visitLineNumber(line, code.mark()));
    code.newInstance(TEXT);
    code.dup();
    code.invokeConstructor(TEXT, Method.getMethod("void <init>()"));
    String separator = name + "(";
    for (var part : parts.entrySet()) {
      boolean shows = mayShow.test(part.getKey());
      append(code, separator + part.getKey() + (shows ? "=" : "=***"));
      if (shows) {
        appendValue(code, builder, part.getKey(), part.getValue());
      }
      separator = ", ";
    }
    append(code, ")");
    code.invokeVirtual(TEXT, new Method(NAME, DESCRIPTOR));
    code.returnValue();
    method.maxStack = 3; // The text, and a long or a double.
  }

  private static void appendValue(
      GeneratorAdapter code, ClassNode builder, String part, Type type) {
    code.loadThis();
    if (part.equals(SUPER)) {
      code.visitMethodInsn(INVOKESPECIAL, builder.superName, NAME, DESCRIPTOR, false);
    } else {
      code.getField(Type.getObjectType(builder.name), part, type);
    }
    if (type.getSort() == Type.ARRAY) {
      boolean flat = type.getDimensions() == 1 && type.getElementType().getSort() != Type.OBJECT;
      Type[] argument = {flat ? type : Type.getType(Object[].class)};
      code.invokeStatic(
          Type.getType(Arrays.class), new Method(flat ? NAME : "deepToString", STRING, argument));
    } else {
      code.valueOf(type); // Boxes a primitive.
    }
    code.invokeVirtual(TEXT, new Method("append", TEXT, new Type[] {OBJECT}));
  }

  private static void append(GeneratorAdapter code, String text) {
    code.push(text);
    code.invokeVirtual(TEXT, new Method("append", TEXT, new Type[] {STRING}));
  }
}
