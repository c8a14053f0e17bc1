package dev.levelled.processor.internal.rewriting;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME1;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.POP;

import dev.levelled.spi.ReplacedToString;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.SerialVersionUIDAdder;

/**
 * Makes the {@code toString()} of a class file start as if it were written like this:
 *
 * <pre>{@code
 * String text = ReplacedToString.of(this);
 * if (text != null) return text;
 * }</pre>
 *
 * <p>The old body stays behind it, because {@code keepLast} and tokens need a secret's own text.
 */
final class ToStringRewriter {
  static final String NAME = "toString";
  static final String DESCRIPTOR = "()Ljava/lang/String;";

  private ToStringRewriter() {}

  /** Rewrites a class that declares the method. */
  static byte[] rewriteDeclared(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0); // Copies other methods byte for byte.
    reader.accept(
        new ClassVisitor(ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            MethodVisitor method =
                super.visitMethod(access, name, descriptor, signature, exceptions);
            boolean hasBody = (access & (ACC_ABSTRACT | ACC_NATIVE)) == 0;
            return hasBody && name.equals(NAME) && descriptor.equals(DESCRIPTOR)
                ? new Prologue(method)
                : method;
          }
        },
        0);
    return writer.toByteArray();
  }

  /** Rewrites a class that inherits the method, by giving it one that calls the inherited one. */
  static byte[] overrideInherited(byte[] classFile, boolean serializable) {
    ClassReader reader = new ClassReader(classFile);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(serializable ? new SerialVersionKeeper(writer) : writer, 0);
    MethodVisitor method =
        new Prologue(writer.visitMethod(ACC_PUBLIC, NAME, DESCRIPTOR, null, null));
    method.visitCode();
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, reader.getSuperName(), NAME, DESCRIPTOR, false);
    method.visitInsn(ARETURN);
    method.visitMaxs(1, 1);
    method.visitEnd();
    return writer.toByteArray();
  }

  private static final class Prologue extends MethodVisitor {
    private final Label start = new Label();
    private boolean hasLine;

    Prologue(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      Label ownText = new Label();
      super.visitLabel(start);
      super.visitVarInsn(ALOAD, 0);
      super.visitMethodInsn(
          INVOKESTATIC,
          Type.getInternalName(ReplacedToString.class),
          "of",
          "(Ljava/lang/Object;)Ljava/lang/String;",
          false);
      super.visitInsn(DUP);
      super.visitJumpInsn(IFNULL, ownText);
      super.visitInsn(ARETURN);
      super.visitLabel(ownText);
      super.visitFrame(F_SAME1, 0, null, 1, new Object[] {"java/lang/String"});
      super.visitInsn(POP);
    }

    /** The new code counts as the first line, so that breakpoints and stack traces still work. */
    @Override
    public void visitLineNumber(int line, Label from) {
      super.visitLineNumber(line, hasLine ? from : start);
      hasLine = true;
    }

    @Override
    public void visitLocalVariable(
        String name,
        String descriptor,
        @Nullable String signature,
        Label from,
        Label to,
        int slot) {
      super.visitLocalVariable(name, descriptor, signature, slot == 0 ? start : from, to, slot);
    }

    @Override
    public void visitMaxs(int maxStack, int maxLocals) {
      super.visitMaxs(Math.max(2, maxStack), maxLocals);
    }
  }

  /**
   * A new method would change the default {@code serialVersionUID}, and objects serialized before
   * could not be read. So a class that declares none gets the one that it had.
   */
  private static final class SerialVersionKeeper extends SerialVersionUIDAdder {
    SerialVersionKeeper(ClassVisitor next) {
      super(ASM9, next);
    }

    @Override
    protected void addSVUID(long value) {
      int access = ACC_PRIVATE | ACC_STATIC | ACC_FINAL | ACC_SYNTHETIC;
      cv.visitField(access, "serialVersionUID", "J", null, value).visitEnd();
    }
  }
}
