package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.levelled.internal.options.CredentialNames;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the variables that only their name marks as secret. A name is weak evidence, so whatever
 * speaks against it wins: a mask, a constant that is a key, a parser's token, or a suppression.
 */
final class NamedCredentials {
  /** A constant with such a value is taken for a credential, and not for a key or a message. */
  private static final Pattern LOOKS_RANDOM = Pattern.compile("(?=.*\\d)(?=.*\\p{L})[^\\s.:]+");

  private NamedCredentials() {}

  /** What a variable contains, or a getter returns, if its name is believed. */
  static Secrets in(Element element) {
    String name = element.getSimpleName().toString();
    if (!CredentialNames.isName(name)) {
      return Secrets.NONE;
    } else if (element instanceof VariableElement variable && isCredential(variable)) {
      return Secrets.from(new Origin(describe(variable), null, ParsedTokens.mayBePiece(variable)));
    } else if (element instanceof ExecutableElement getter
        && getter.getParameters().isEmpty()
        && TypeNames.isText(getter.getReturnType())
        && getter.getEnclosingElement() instanceof TypeElement owner) {
      for (Element field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (Getters.isGetter(name, field.getSimpleName().toString())) {
          return in(field);
        }
      }
    }
    return Secrets.NONE;
  }

  private static boolean isCredential(VariableElement variable) {
    return TypeNames.isText(variable.asType())
        && !Masks.saysMasked(variable.getSimpleName())
        && !ParsedTokens.isNamedSo(variable)
        && !(variable.getKind().isField()
            && variable.getConstantValue() instanceof String constant
            && !LOOKS_RANDOM.matcher(constant).matches())
        && !isInListOfNames(variable)
        && !ProblemReport.isSuppressed(Problem.LEAKS_CREDENTIAL, variable)
        && !ProblemReport.isSuppressed(Problem.UNMASKED_CREDENTIAL, variable);
  }

  /** Such as {@code HttpHeaders.AUTHORIZATION}, which some libraries do not make a constant. */
  private static boolean isInListOfNames(VariableElement variable) {
    return variable.getModifiers().contains(Modifier.STATIC)
        && TypeNames.ownerName(variable).matches(".*(Header|Name|Param|Parameter|Attribute)s");
  }

  private static String describe(VariableElement variable) {
    Element owner = variable.getEnclosingElement();
    if (variable.getKind().isField() && owner != null && !owner.getSimpleName().isEmpty()) {
      return "The field " + owner.getSimpleName() + "." + variable.getSimpleName();
    }
    boolean parameter = variable.getKind() == ElementKind.PARAMETER;
    return (parameter ? "The parameter " : "The variable ") + variable.getSimpleName();
  }

  /**
   * What {@code variable} contains once it is given {@code value}, in which no secret was found.
   *
   * @param overwrites whether it held a secret until now
   */
  static Secrets assigned(Element variable, Tree value, boolean overwrites, AnalysedFile file) {
    Secrets named = in(variable);
    return named.isEmpty()
            || ParsedTokens.isPiece(variable, value, file)
            || isHarmless(Syntax.bare(value), variable, overwrites, file)
        ? Secrets.NONE
        : named;
  }

  /** Whether {@code value} is evidently no credential: it is empty, or a mask, or replaces one. */
  private static boolean isHarmless(
      Tree value, Element variable, boolean overwrites, AnalysedFile file) {
    Object constant = file.constant(value);
    if (constant != null || value.getKind() == Tree.Kind.NULL_LITERAL) {
      return overwrites || constant == null || constant.equals("") || Masks.isMask(constant);
    } else if (value instanceof ConditionalExpressionTree choice) {
      return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
          .allMatch(
              each ->
                  file.constant(each) != null
                      || isHarmless(Syntax.bare(each), variable, overwrites, file));
    } else if (overwrites
        && !variable.getKind().isField()
        && !(value instanceof MethodInvocationTree)) {
      return true;
    }
    // A value that is made of the variable itself, as in password = shorten(password), is a mask.
    return Syntax.contains(
        value,
        part ->
            Masks.saysMasked(Syntax.name(part))
                || (part instanceof LiteralTree literal && Masks.isMask(literal.getValue()))
                || (overwrites && variable.equals(file.element(part))));
  }
}
