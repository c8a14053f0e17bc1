package dev.levelled.processor.internal.syntax;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about one syntax tree. */
public final class Syntax {
  private Syntax() {}

  /** Whether {@code tree} is like {@code a}, {@code a.b} or {@code a::b}. */
  public static boolean isName(Tree tree) {
    return tree instanceof IdentifierTree
        || tree instanceof MemberSelectTree
        || tree instanceof MemberReferenceTree;
  }

  /** The name of the variable that {@code tree} reads or of the method that it calls, if any. */
  public static String name(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return name(call.getMethodSelect());
    } else if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    } else if (tree instanceof MemberReferenceTree reference) {
      return reference.getName().toString();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  /** What stands before the dot or {@code ::} of a call, field or reference; otherwise null. */
  public static @Nullable ExpressionTree receiver(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return receiver(call.getMethodSelect());
    } else if (tree instanceof MemberReferenceTree reference) {
      return reference.getQualifierExpression();
    }
    return tree instanceof MemberSelectTree select ? select.getExpression() : null;
  }

  /** {@code tree} without the parentheses and casts around it. */
  public static Tree bare(Tree tree) {
    if (tree instanceof ParenthesizedTree parentheses) {
      return bare(parentheses.getExpression());
    }
    return tree instanceof TypeCastTree cast ? bare(cast.getExpression()) : tree;
  }

  /** Goes by the name of the kind, which Java 17 does not have. */
  public static boolean isRecordPattern(@Nullable Tree tree) {
    return tree instanceof PatternTree && tree.getKind().name().equals("DECONSTRUCTION_PATTERN");
  }

  /** The children of {@code tree}, including those for which Java 17 has no getter. */
  public static List<Tree> parts(Tree tree) {
    List<Tree> parts = new ArrayList<>();
    tree.accept(
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
            if (part != null) {
              parts.add(part);
            }
            return null;
          }
        },
        null);
    return parts;
  }

  /** Whether {@code tree} or anything inside it fits. */
  public static boolean contains(Tree tree, Predicate<Tree> fits) {
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree part, @Nullable Void unused) {
        found[0] = found[0] || (part != null && fits.test(part));
        return found[0] ? null : super.scan(part, null);
      }
    }.scan(tree, null);
    return found[0];
  }
}
