package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Adds the expressions of a hand-written {@code toString()} to its {@link TextPattern}. */
final class ExpressionReader {
  private static final Set<String> SPELL_ARRAYS =
      Set.of("Arrays.toString", "Arrays.deepToString", "Arrays.asList");

  /** The last is the method that openapi-generator and swagger-codegen write into each model. */
  private static final Set<String> MAKE_TEXT =
      Set.of("String.valueOf", "Objects.toString", "toIndentedString");

  private static final Pattern PLAIN_PLACEHOLDER = Pattern.compile("%[sdb]");

  private final TextPattern pattern;

  ExpressionReader(TextPattern pattern) {
    this.pattern = pattern;
  }

  /** Reads a literal, a value, or a concatenation or format of them. */
  void readText(ExpressionTree written) throws LeftAloneException {
    ExpressionTree tree = WrittenCall.unlessNull(written);
    WrittenCall call = WrittenCall.of(tree);
    if (isTextLiteral(tree)) {
      pattern.addText(((LiteralTree) tree).getValue());
    } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      readText(sum.getLeftOperand());
      readText(sum.getRightOperand());
    } else if (call != null && call.target() != null && isClassName(call)) {
      pattern.addClassName(call.target());
    } else if (call != null && call.shortName().equals("String.format")) {
      readFormat(call.arguments().get(0), call.arguments().subList(1, call.arguments().size()));
    } else if (call != null && call.name().equals("formatted") && call.target() != null) {
      readFormat(call.target(), call.arguments());
    } else {
      readValue(tree, false);
    }
  }

  /** Reads a field, a getter or {@code super.toString()}, and whatever only turns it into text. */
  void readValue(ExpressionTree written, boolean spellsArrays) throws LeftAloneException {
    ExpressionTree tree = WrittenCall.unlessNull(written);
    String field = WrittenCall.ownField(tree);
    WrittenCall call = WrittenCall.of(tree);
    if (field != null) {
      pattern.addValue(field, false, spellsArrays);
    } else if (call != null && call.arguments().isEmpty()) {
      readCallWithoutArguments(call, tree, spellsArrays);
    } else if (call != null && call.arguments().size() == 1 && isWrapper(call.shortName())) {
      readValue(call.arguments().get(0), SPELL_ARRAYS.contains(call.shortName()));
    } else {
      throw LeftAloneException.computes(tree);
    }
  }

  private void readCallWithoutArguments(WrittenCall call, Tree tree, boolean spellsArrays)
      throws LeftAloneException {
    if (call.shortName().equals("super.toString")) {
      pattern.addSuperclassText();
    } else if (call.isOnThis() || WrittenCall.isWord(call.target(), "super")) {
      pattern.addValue(call.name(), true, spellsArrays);
    } else if (call.name().equals("toString") && call.target() != null) {
      readValue(call.target(), false);
    } else {
      throw LeftAloneException.computes(tree);
    }
  }

  private void readFormat(ExpressionTree format, List<? extends ExpressionTree> arguments)
      throws LeftAloneException {
    String[] parts =
        format instanceof LiteralTree literal && literal.getValue() instanceof String text
            ? PLAIN_PLACEHOLDER.split(text.replace("%n", " "), -1)
            : new String[0];
    if (parts.length != arguments.size() + 1) {
      throw LeftAloneException.computes(format);
    }
    pattern.addText(parts[0]);
    for (int i = 0; i < arguments.size(); i++) {
      readText(arguments.get(i));
      pattern.addText(parts[i + 1]);
    }
  }

  static boolean isTextLiteral(Tree tree) {
    return tree.getKind() == Tree.Kind.STRING_LITERAL || tree.getKind() == Tree.Kind.CHAR_LITERAL;
  }

  /** {@code getClass()} or {@code Order.class}. */
  static boolean isClass(@Nullable Tree tree) {
    WrittenCall call = tree == null ? null : WrittenCall.of(tree);
    return call != null
        ? call.isOnThis() && call.name().equals("getClass")
        : tree != null && WrittenCall.lastWord(tree).equals("class");
  }

  private static boolean isClassName(WrittenCall call) {
    return (call.name().equals("getSimpleName") || call.name().equals("getName"))
        && isClass(call.target());
  }

  private static boolean isWrapper(String method) {
    return SPELL_ARRAYS.contains(method) || MAKE_TEXT.contains(method);
  }
}
