package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.compiler.ClassFiles;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import java.util.List;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells which field a getter hands out. Members are printed by their fields, so a getter that masks
 * or computes must not be taken for one that does not.
 */
final class PlainGetters {
  private static final Pattern WRAPPER =
      Pattern.compile(
          "Collections\\.unmodifiable\\w+|(List|Set|Map)\\.copyOf|Optional\\.ofNullable");

  private final ProcessingEnvironment environment;
  private final ClassOutput output;
  private final @Nullable Javac javac;

  PlainGetters(ProcessingEnvironment environment, ClassOutput output, @Nullable Javac javac) {
    this.environment = environment;
    this.output = output;
    this.javac = javac;
  }

  /**
   * The name of the field that {@code getter} returns; null if it does more, or cannot be read.
   *
   * @param inherited whether the getter is a superclass's. An incremental build sees that one as a
   *     class file, so it must be as plain as can be told from one
   */
  @Nullable String fieldOf(ExecutableElement getter, boolean inherited) {
    MethodTree source = javac == null ? null : javac.trees().getTree(getter);
    if (source != null) {
      return source.getBody() == null ? null : fieldOf(source.getBody().getStatements(), inherited);
    }
    TypeElement owner = (TypeElement) getter.getEnclosingElement();
    ClassNode compiled =
        owner == null || output.isCompiledNow(owner) ? null : ClassFiles.read(owner, environment);
    return compiled == null ? null : fieldOf(getter.getSimpleName().toString(), compiled);
  }

  private static @Nullable String fieldOf(List<? extends StatementTree> body, boolean strictly) {
    if (body.isEmpty()
        || !(body.get(body.size() - 1) instanceof ReturnTree end)
        || end.getExpression() == null) {
      return null;
    } else if (strictly) {
      return body.size() == 1 ? WrittenCall.ownField(end.getExpression()) : null;
    }
    // JAXB's getters make an empty list first.
    boolean plain = body.size() == 1 || (body.size() == 2 && fillsIfNull(body.get(0)));
    return plain ? WrittenCall.ownField(unwrapped(end.getExpression())) : null;
  }

  private static boolean fillsIfNull(StatementTree statement) {
    if (!(statement instanceof IfTree choice) || choice.getElseStatement() != null) {
      return false;
    }
    BinaryTree check = WrittenCall.nullCheck(choice.getCondition());
    return check != null && check.getKind() == Tree.Kind.EQUAL_TO;
  }

  /** A defensive copy or view has the same content as its field. */
  private static ExpressionTree unwrapped(ExpressionTree written) {
    ExpressionTree tree = WrittenCall.unlessNull(written);
    WrittenCall call = WrittenCall.of(tree);
    if (call != null && call.name().equals("clone") && call.target() != null) {
      return call.target();
    }
    return call != null
            && call.arguments().size() == 1
            && WRAPPER.matcher(call.shortName()).matches()
        ? call.arguments().get(0)
        : tree;
  }

  /** A plain getter is three instructions: load {@code this}, read the field, return. */
  private static @Nullable String fieldOf(String getter, ClassNode owner) {
    for (MethodNode method : owner.methods) {
      if (method.name.equals(getter)
          && method.desc.startsWith("()")
          && method.instructions.size() == 3
          && method.instructions.get(1) instanceof FieldInsnNode read
          && read.getOpcode() == Opcodes.GETFIELD) {
        return read.name;
      }
    }
    return null;
  }
}
