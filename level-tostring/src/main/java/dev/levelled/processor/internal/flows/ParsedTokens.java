package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;

/** Tells the tokens of a parser from those that prove who somebody is. Both go by one name. */
final class ParsedTokens {
  private static final Pattern TOKEN = Pattern.compile("(?i).*tokens?_?(value|text)?\\d*");

  /** In the name of the variable or of its class, these words speak for a credential. */
  private static final Pattern ABOUT_ACCESS =
      Pattern.compile(
          "(?i)access_?token|refresh|auth|api|bearer|session|[cx]srf|jw[tes]|secur|login|secret"
              + "|credential|^id_?token");

  private static final Pattern PARSING_CLASS =
      Pattern.compile(
          "Pars(er|ing)|Lexer|Tokeni[sz]er|Scanner|Grammar|Syntax|Expression|Partition");

  /**
   * A place in a text or a list, a lock, or several tokens in one text, which is a list of them.
   */
  private static final Pattern OTHER_KIND =
      Pattern.compile(
          "(?i)(begin|start|end|stop|open|close|current|prev|previous|last|first|min|max"
              + "|.*(lock|fencing|resume|resumption|sync|range|partition|idempotency))_?token"
              + "|.*tokens");

  private static final Pattern SYNTAX_ERROR =
      Pattern.compile("(?i)(unexpected|unrecogni[sz]ed|illegal) token|expected.*(got|found)");

  /** The methods and variables that give one piece of a text after another. */
  private static final Pattern GIVES_PIECES =
      Pattern.compile("(?i)nextToken|split.*|tokens|.*(tokeni[sz]e|lexer|scanner).*");

  private ParsedTokens() {}

  /** Whether {@code variable} is a parser's token by its name, or by that of its class. */
  static boolean isNamedSo(Element variable) {
    return mayBePiece(variable)
        && (OTHER_KIND.matcher(variable.getSimpleName()).matches()
            || isInside(variable, PARSING_CLASS))
        && !isInside(variable, ABOUT_ACCESS);
  }

  /** Whether {@code value} makes {@code variable} one of the pieces of a text, each in turn. */
  static boolean isPiece(Element variable, Tree value, AnalysedFile file) {
    // A piece at a fixed place is picked for what it is, as in header.split(" ")[1].
    return mayBePiece(variable)
        && Syntax.contains(value, part -> GIVES_PIECES.matcher(Syntax.name(part)).matches())
        && !Syntax.contains(
            value,
            part -> part instanceof ArrayAccessTree at && file.constant(at.getIndex()) != null);
  }

  /** Whether {@code call} has the words of a parser's complaint, such as "unexpected token". */
  static boolean reportsSyntaxError(Tree call) {
    return Syntax.contains(
        call,
        part ->
            part instanceof LiteralTree literal
                && literal.getValue() instanceof String text
                && SYNTAX_ERROR.matcher(text).find());
  }

  /** Whether the name of {@code variable} would fit a parser's token. */
  static boolean mayBePiece(Element variable) {
    Name name = variable.getSimpleName();
    return TOKEN.matcher(name).matches() && !ABOUT_ACCESS.matcher(name).find();
  }

  private static boolean isInside(Element variable, Pattern className) {
    for (Element each = variable; each != null; each = each.getEnclosingElement()) {
      if (each instanceof TypeElement && className.matcher(each.getSimpleName()).find()) {
        return true;
      }
    }
    return false;
  }
}
