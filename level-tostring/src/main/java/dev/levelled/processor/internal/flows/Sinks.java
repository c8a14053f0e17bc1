package dev.levelled.processor.internal.flows;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.levelled.internal.options.CredentialNames;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Knows the calls that put a value into a log line or into an exception's message. */
final class Sinks {
  /** With their subtypes. */
  private static final Set<String> LOGGERS =
      TypeNames.words(
          """
          org.slf4j.Logger org.slf4j.spi.LoggingEventBuilder org.slf4j.MDC
          org.apache.logging.log4j.Logger org.apache.logging.log4j.LogBuilder
          org.apache.logging.log4j.ThreadContext org.apache.logging.log4j.CloseableThreadContext
          org.apache.logging.log4j.CloseableThreadContext.Instance org.apache.log4j.Category
          java.util.logging.Logger java.lang.System.Logger
          org.apache.commons.logging.Log org.springframework.core.log.LogAccessor
          org.jboss.logging.BasicLogger org.jboss.logging.MDC org.jboss.logging.NDC
          """);

  private static final Set<String> LOGGING =
      TypeNames.words(
          """
          trace debug info warn error fatal tracef debugf infof warnf errorf fatalf
          tracev debugv infov warnv errorv fatalv log logf logv logp logrb logMessage printf
          severe warning config fine finer finest entering exiting entry exit traceEntry traceExit
          setMessage addArgument addKeyValue put putAll putIfNull putCloseable setContextMap
          push pushAll pushByKey
          """);

  private static final Set<String> PRINTING =
      TypeNames.words("print println printf format append write writeBytes");

  /** These throw with a message that is made of all arguments but the first. */
  private static final Set<String> CHECKING =
      TypeNames.words("requireNonNull checkNotNull checkArgument checkState");

  private static final Set<String> CHECKERS =
      TypeNames.words("java.util.Objects com.google.common.base.Preconditions");
  private static final Set<String> TEXT =
      TypeNames.words("java.lang.String java.lang.CharSequence java.lang.Object");
  private static final Pattern MESSAGE_PARAMETER =
      Pattern.compile("(?i).*(message|msg|reason|detail|description|format|explanation).*");

  /** Where a call puts its arguments, as a message names it, and the secrets among them. */
  record Sink(String name, Secrets reached) {}

  private Sinks() {}

  /** Whether {@code tree} is a call or assertion that may print a value. */
  static boolean isSink(Tree tree, AnalysedFile file) {
    return switch (tree.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS, MEMBER_REFERENCE ->
          file.element(tree) instanceof ExecutableElement method
              && nameOf(method, Syntax.receiver(tree), file) != null;
      case ASSERT -> true;
      default -> false;
    };
  }

  static @Nullable Sink of(Call call) {
    String name = nameOf(call.method(), call.receiverTree(), call.file());
    if (name == null) {
      return null;
    }
    int first = CHECKING.contains(call.name()) ? 1 : 0;
    return new Sink(name, call.isConstructor() ? message(call) : call.argumentsFrom(first));
  }

  private static @Nullable String nameOf(
      ExecutableElement method, @Nullable Tree receiver, AnalysedFile file) {
    if (!(method.getEnclosingElement() instanceof TypeElement owner)
        || method.getParameters().isEmpty()) {
      return null;
    } else if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return Supertypes.isSubtype(owner, "java.lang.Throwable")
          ? "the message of " + exceptionName(owner)
          : null;
    }
    String name = method.getSimpleName().toString();
    if (LOGGING.contains(name) && TypeNames.isA(owner, LOGGERS)) {
      return owner.getSimpleName() + "." + name + "()";
    } else if (CHECKING.contains(name) && CHECKERS.contains(TypeNames.ownerName(method))) {
      return "the message of " + name + "()";
    }
    Element stream = PRINTING.contains(name) ? standardStream(receiver, file) : null;
    return stream == null ? null : "System." + stream.getSimpleName() + "." + name + "()";
  }

  private static Name exceptionName(TypeElement type) {
    TypeElement parent = Supertypes.element(type.getSuperclass());
    return (type.getSimpleName().isEmpty() && parent != null ? parent : type).getSimpleName();
  }

  /** The field {@code System.out} or {@code err}, if a chain of calls begins with it. */
  private static @Nullable Element standardStream(@Nullable Tree receiver, AnalysedFile file) {
    if (receiver instanceof MethodInvocationTree call) {
      return PRINTING.contains(Syntax.name(call))
          ? standardStream(Syntax.receiver(call), file)
          : null;
    }
    Element field = receiver == null ? null : file.variable(receiver);
    return field != null && TypeNames.ownerName(field).equals("java.lang.System") ? field : null;
  }

  /**
   * The arguments of which an exception makes its message. The constructor's body is out of sight,
   * so this goes by its parameters: those named like a message, or else all that are text. One that
   * is named like a credential is left to the check of the constructor itself.
   */
  private static Secrets message(Call call) {
    List<? extends VariableElement> parameters = call.method().getParameters();
    boolean named = parameters.stream().anyMatch(Sinks::isMessage);
    Secrets message = Secrets.NONE;
    for (int i = 0; i < parameters.size(); i++) {
      VariableElement parameter = parameters.get(i);
      if (call.method().isVarArgs() && i == parameters.size() - 1) {
        message = message.and(call.argumentsFrom(i));
      } else if (named
          ? isMessage(parameter)
          : isText(parameter) && !CredentialNames.isName(parameter.getSimpleName())) {
        message = message.and(call.argument(i));
      }
    }
    return message;
  }

  private static boolean isMessage(VariableElement parameter) {
    return isText(parameter) && MESSAGE_PARAMETER.matcher(parameter.getSimpleName()).matches();
  }

  private static boolean isText(VariableElement parameter) {
    TypeElement type = Supertypes.element(parameter.asType());
    return type != null && TEXT.contains(type.getQualifiedName().toString());
  }
}
