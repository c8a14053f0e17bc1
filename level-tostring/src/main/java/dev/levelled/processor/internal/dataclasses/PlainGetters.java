package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import dev.levelled.processor.internal.compiler.ClassFiles;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.syntax.NullCheck;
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
  /** The calls that give a copy or view of their argument. */
  private static final Pattern WRAPPER =
      Pattern.compile(
          "Collections\\.unmodifiable\\w+|(List|Set|Map)\\.copyOf|Optional\\.ofNullable"
              + "|new (ArrayList|(Linked)?Hash(Set|Map))");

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
   * @param inherited whether the getter is a superclass's. It may then only return the field, as an
   *     incremental build reads it from a class file, and both kinds of build must agree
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

  private static @Nullable String fieldOf(List<? extends StatementTree> body, boolean inherited) {
    if (body.isEmpty()
        || !(body.get(body.size() - 1) instanceof ReturnTree end)
        || end.getExpression() == null) {
      return null;
    } else if (inherited) {
      return body.size() == 1 ? Expressions.ownField(end.getExpression()) : null;
    }
    // JAXB's getters make an empty list first.
    boolean plain = body.size() == 1 || (body.size() == 2 && handlesNull(body.get(0), end));
    return plain ? Expressions.ownField(unwrapped(end.getExpression())) : null;
  }

  /** Whether {@code statement} runs only if the field that {@code end} returns is null. */
  private static boolean handlesNull(StatementTree statement, ReturnTree end) {
    NullCheck check =
        statement instanceof IfTree choice && choice.getElseStatement() == null
            ? NullCheck.of(choice.getCondition())
            : null;
    return check != null && check.isTrueIfNull() && check.guards(end);
  }

  /** A defensive copy or view has the same content as its field. */
  private static ExpressionTree unwrapped(ExpressionTree written) {
    ExpressionTree tree = Expressions.withoutNullCheck(written);
    WrittenCall call = WrittenCall.of(tree);
    if (call.name().equals("clone") && call.target() != null) {
      return call.target();
    }
    boolean wraps = call.arguments().size() == 1 && WRAPPER.matcher(call.shortName()).matches();
    return wraps ? call.arguments().get(0) : tree;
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
