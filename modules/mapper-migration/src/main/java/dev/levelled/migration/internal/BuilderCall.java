package dev.levelled.migration.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/**
 * A call of Levelled's builder that does the work of a Dozer setter or {@code with} method.
 *
 * @param isForEach whether the argument is a list or map, each of whose entries needs a call
 */
record BuilderCall(String method, Snippet arguments, boolean isForEach) {
  private static final Set<String> LIST_FACTORIES =
      Set.of(
          "java.util.Arrays.asList",
          "java.util.Collections.singletonList",
          "java.util.List.of",
          "com.google.common.collect.ImmutableList.of");

  /** Returns no call if Levelled has no counterpart. */
  static List<BuilderCall> replacing(J.MethodInvocation call) {
    List<Expression> arguments = Trees.argumentsOf(call);
    return switch (call.getSimpleName()) {
      case "setMappingFiles", "withMappingFiles" -> List.of(mappingFiles(arguments));
      case "setCustomConverters", "withCustomConverters" -> perElement("converter", arguments);
      case "setEventListeners", "withEventListeners" -> perElement("eventListener", arguments);
      case "withMappingBuilders" -> perElement("mappingBuilder", arguments);
      case "setCustomConvertersWithId", "withCustomConvertersWithIds" ->
          forEach("converter", arguments.get(0));
      case "setFactories", "withBeanFactorys" -> forEach("beanFactory", arguments.get(0));
      case "withCustomConverter", "withCustomConverterWithId" -> plain("converter", arguments);
      case "setCustomFieldMapper", "withCustomFieldMapper" -> plain("fieldMapper", arguments);
      case "withEventListener" -> plain("eventListener", arguments);
      case "withMappingBuilder" -> plain("mappingBuilder", arguments);
      case "withBeanFactory" -> plain("beanFactory", arguments);
      case "withXmlMapping" -> plain("xmlMapping", arguments);
      case "withClassLoader" ->
          takes(call, "java.lang.ClassLoader") ? plain("classLoader", arguments) : List.of();
      case "addMapping" ->
          takes(call, "java.io.InputStream")
              ? List.of(stream(arguments.get(0)))
              : plain("mappingBuilder", arguments);
      default -> List.of();
    };
  }

  static BuilderCall mappingFiles(List<Expression> arguments) {
    Snippet files =
        isList(arguments)
            ? elementsOf(arguments.get(0))
                .map(Snippet::listOf)
                .orElse(Snippet.receiver(arguments.get(0)).plus(".toArray(new String[0])"))
            : Snippet.listOf(arguments);
    return new BuilderCall("mappingFiles", files, false);
  }

  Snippet chained() {
    return Snippet.of("." + method + "(").plus(arguments).plus(")");
  }

  /** The calls for one Dozer method as a statement. One that {@link #isForEach} is always alone. */
  static Snippet onVariable(String builder, List<BuilderCall> calls) {
    BuilderCall first = calls.get(0);
    return first.isForEach
        ? first.arguments.plus(".forEach(" + builder + "::" + first.method + ")")
        : calls.stream().map(BuilderCall::chained).reduce(Snippet.of(builder), Snippet::plus);
  }

  private static List<BuilderCall> plain(String method, List<Expression> arguments) {
    return List.of(new BuilderCall(method, Snippet.listOf(arguments), false));
  }

  private static List<BuilderCall> forEach(String method, Expression entries) {
    return List.of(new BuilderCall(method, Snippet.receiver(entries), true));
  }

  /** One call for each element that is written out, or else a {@code forEach} over the list. */
  private static List<BuilderCall> perElement(String method, List<Expression> arguments) {
    Optional<List<Expression>> elements =
        isList(arguments) ? elementsOf(arguments.get(0)) : Optional.of(arguments);
    if (elements.isEmpty()) {
      return forEach(method, arguments.get(0));
    }
    return isArray(elements.get())
        ? List.of()
        : elements.get().stream()
            .flatMap(element -> plain(method, List.of(element)).stream())
            .toList();
  }

  /**
   * The builder takes a supplier of the stream. A lambda can neither throw a checked exception nor
   * use a local that changes, so any expression that might do so runs at once, inside an {@code
   * Optional}.
   */
  private static BuilderCall stream(Expression stream) {
    boolean fitsLambda =
        stream instanceof J.MethodInvocation call
            && call.getSimpleName().equals("getResourceAsStream")
            && !Trees.contains(
                call,
                J.Identifier.class,
                name ->
                    name.getFieldType() != null
                        && name.getFieldType().getOwner() instanceof JavaType.Method);
    Snippet value = Snippet.listOf(List.of(stream));
    return new BuilderCall(
        "xmlMapping",
        fitsLambda
            ? Snippet.of("() -> ").plus(value)
            : Snippet.of("java.util.Optional.of(").plus(value).plus(")::get"),
        false);
  }

  /** The elements of a list that is written out in place. */
  private static Optional<List<Expression>> elementsOf(Expression list) {
    if (list instanceof J.MethodInvocation call && call.getMethodType() != null) {
      String method =
          call.getMethodType().getDeclaringType().getFullyQualifiedName()
              + "."
              + call.getSimpleName();
      if (LIST_FACTORIES.contains(method) && !isArray(call.getArguments())) {
        return Optional.of(Trees.argumentsOf(call));
      }
    }
    return Optional.empty();
  }

  private static boolean isList(List<Expression> arguments) {
    return arguments.size() == 1
        && TypeUtils.isAssignableTo("java.util.List", arguments.get(0).getType());
  }

  private static boolean isArray(List<Expression> arguments) {
    return arguments.size() == 1 && arguments.get(0).getType() instanceof JavaType.Array;
  }

  private static boolean takes(J.MethodInvocation call, String type) {
    return call.getMethodType() != null
        && TypeUtils.isOfClassType(call.getMethodType().getParameterTypes().get(0), type);
  }
}
