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

import dev.levelled.spi.GeneratedToString;
import dev.levelled.spi.ReplacedToString;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.SerialVersionUIDAdder;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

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

  private static final String MARK = Type.getDescriptor(GeneratedToString.class);

  /** What to do for a class file that has no such method of its own. */
  enum IfInherited {
    /** The inherited method is final or abstract. */
    LEAVE,
    OVERRIDE,
    OVERRIDE_AND_KEEP_SERIAL_VERSION
  }

  private ToStringRewriter() {}

  /**
   * The class file alone says whether the method is declared: javac adds one of its own, a bridge,
   * to a public class that inherits it from a class that is not public.
   *
   * @return {@code classFile} itself if there is nothing to change
   */
  static byte[] rewrite(byte[] classFile, IfInherited ifInherited) {
    ClassReader reader = new ClassReader(classFile);
    ClassNode type = new ClassNode();
    reader.accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    MethodNode declared = toStringOf(type);
    if (declared == null) {
      return ifInherited == IfInherited.LEAVE ? classFile : withOverride(reader, ifInherited);
    } else if ((declared.access & (ACC_ABSTRACT | ACC_NATIVE)) != 0 || isMarked(declared)) {
      return classFile;
    }
    Set<String> helpers = new HashSet<>();
    OldBodyHelpers.of(declared, type).forEach(helper -> helpers.add(helper.name + helper.desc));
    return withPrologue(reader, helpers);
  }

  private static @Nullable MethodNode toStringOf(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(NAME) && method.desc.equals(DESCRIPTOR)) {
        return method;
      }
    }
    return null;
  }

  private static boolean isMarked(MethodNode method) {
    return method.visibleAnnotations != null
        && method.visibleAnnotations.stream().anyMatch(each -> each.desc.equals(MARK));
  }

  private static byte[] withPrologue(ClassReader reader, Set<String> helpers) {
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
            if (name.equals(NAME) && descriptor.equals(DESCRIPTOR)) {
              return new Prologue(method);
            }
            return helpers.contains(name + descriptor) ? new Marking(method) : method;
          }
        },
        0);
    return writer.toByteArray();
  }

  /** Gives the class a method that calls the inherited one. */
  private static byte[] withOverride(ClassReader reader, IfInherited how) {
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(how == IfInherited.OVERRIDE ? writer : new SerialVersionKeeper(writer), 0);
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

  /** Adds {@link GeneratedToString} to a method. */
  private static class Marking extends MethodVisitor {
    Marking(MethodVisitor next) {
      super(ASM9, next);
    }

    @Override
    public void visitCode() {
      super.visitAnnotation(MARK, true).visitEnd();
      super.visitCode();
    }
  }

  private static final class Prologue extends Marking {
    private final Label start = new Label();
    private boolean hasLine;

    Prologue(MethodVisitor next) {
      super(next);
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
