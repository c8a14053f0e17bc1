package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.dataclasses.Listing.Form;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the expressions of a hand-written {@code toString()} to its {@link TextPattern}. */
final class ExpressionReader {
  /**
   * The methods that only turn their argument into text. The last is the one that openapi-generator
   * and swagger-codegen write into each model.
   */
  private static final Map<String, Form> TO_TEXT =
      Map.of(
          "Arrays.toString", Form.WITH_ELEMENTS,
          "Arrays.deepToString", Form.WITH_ELEMENTS,
          "Arrays.asList", Form.WITH_ELEMENTS,
          "String.valueOf", Form.PLAIN,
          "Objects.toString", Form.PLAIN,
          "toIndentedString", Form.PLAIN);

  private static final Pattern PLACEHOLDER = Pattern.compile("%[sdb]");

  private final TextPattern pattern;

  ExpressionReader(TextPattern pattern) {
    this.pattern = pattern;
  }

  /** Reads a literal, a value, or a concatenation or format of them. */
  void readText(ExpressionTree written) throws LeftAloneException {
    ExpressionTree tree = Expressions.withoutNullCheck(written);
    WrittenCall call = WrittenCall.of(tree);
    ExpressionTree target = call.target();
    List<? extends ExpressionTree> arguments = call.arguments();
    if (tree.getKind() == Tree.Kind.STRING_LITERAL || tree.getKind() == Tree.Kind.CHAR_LITERAL) {
      pattern.addText(((LiteralTree) tree).getValue());
    } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      readText(sum.getLeftOperand());
      readText(sum.getRightOperand());
    } else if (target != null
        && Expressions.isClass(target)
        && call.name().matches("get(Simple|Canonical)?Name")) {
      pattern.addClassName(target);
    } else if (call.shortName().equals("String.format") && !arguments.isEmpty()) {
      readFormat(arguments.get(0), arguments.subList(1, arguments.size()));
    } else if (target != null && call.name().equals("formatted")) {
      readFormat(target, arguments);
    } else {
      readValue(tree, Form.PLAIN);
    }
  }

  /** Reads a field, a getter or {@code super.toString()}, and whatever only turns it into text. */
  void readValue(ExpressionTree written, Form form) throws LeftAloneException {
    ExpressionTree tree = Expressions.withoutNullCheck(written);
    String field = Expressions.ownField(tree);
    WrittenCall call = WrittenCall.of(tree);
    Form ofArgument = call.arguments().size() == 1 ? TO_TEXT.get(call.shortName()) : null;
    if (isHashCode(call) || "serialVersionUID".equals(field)) {
      pattern.addDropped();
    } else if (field != null) {
      pattern.addValue(field, false, form);
    } else if (ofArgument != null) {
      readValue(call.arguments().get(0), ofArgument);
    } else if (call.isJust("super.toString")) {
      pattern.addSuperclassText();
    } else if (tree instanceof MethodInvocationTree
        && (call.isJust(call.name()) || call.isJust("super." + call.name()))) {
      pattern.addValue(call.name(), true, form);
    } else if (call.name().equals("toString")
        && call.target() != null
        && call.arguments().isEmpty()) {
      readValue(call.target(), Form.PLAIN);
    } else {
      throw LeftAloneException.computes(tree);
    }
  }

  /** MyBatis Generator, Hibernate Tools and jsonschema2pojo print the object's own hash code. */
  private static boolean isHashCode(WrittenCall call) {
    if (call.arguments().size() != 1) {
      return call.isJust("hashCode");
    }
    Tree argument = call.arguments().get(0);
    return call.name().equals("identityHashCode")
        ? Expressions.isWord(argument, "this")
        : call.name().equals("toHexString") && isHashCode(WrittenCall.of(argument));
  }

  /** Any other placeholder stays in the text, which is then no listing. */
  private void readFormat(ExpressionTree format, List<? extends ExpressionTree> arguments)
      throws LeftAloneException {
    if (!(format instanceof LiteralTree literal && literal.getValue() instanceof String written)) {
      throw LeftAloneException.computes(format);
    }
    String text = written.replace("%n", " ");
    Matcher placeholder = PLACEHOLDER.matcher(text);
    int position = 0;
    for (int i = 0; i < arguments.size() && placeholder.find(); i++) {
      pattern.addText(text.substring(position, placeholder.start()));
      if (placeholder.group().equals("%b")) {
        readValue(arguments.get(i), Form.AS_BOOLEAN);
      } else {
        readText(arguments.get(i));
      }
      position = placeholder.end();
    }
    pattern.addText(text.substring(position));
  }
}
