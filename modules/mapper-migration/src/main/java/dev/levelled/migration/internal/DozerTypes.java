package dev.levelled.migration.internal;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.internal.TypesInUse;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.MethodCall;
import org.openrewrite.java.tree.TypeUtils;

/** Recognises Dozer's types, in the packages of any version. */
final class DozerTypes {
  /** The package of Dozer 7, to which older code has been renamed before mappers are moved. */
  static final String CORE = "com.github.dozermapper.core.";

  static final String MAPPER = "DozerBeanMapper";
  static final String BUILDER = "DozerBeanMapperBuilder";
  static final String FACTORY_BEAN = "DozerBeanMapperFactoryBean";
  static final String SINGLETON = "DozerBeanMapperSingletonWrapper";

  /** The singleton loads this mapping file, and so does {@code buildDefault()} if it finds one. */
  static final String DEFAULT_FILE = "dozerBeanMapping.xml";

  private DozerTypes() {}

  static boolean is(@Nullable JavaType type, String simpleName) {
    JavaType.FullyQualified named = TypeUtils.asFullyQualified(type);
    return named != null && is(named.getFullyQualifiedName(), simpleName);
  }

  static boolean is(String className, String simpleName) {
    return isDozers(className) && className.endsWith("." + simpleName);
  }

  static boolean isDozers(String className) {
    return className.startsWith("org.dozer.") || className.startsWith("com.github.dozermapper.");
  }

  /** The classes that a file imports, uses, or calls a method of. */
  static Stream<String> namesIn(JavaSourceFile file) {
    TypesInUse used = file.getTypesInUse();
    return Stream.concat(
        file.getImports().stream().map(J.Import::getTypeName),
        Stream.concat(
                used.getTypesInUse().stream(),
                used.getUsedMethods().stream().map(JavaType.Method::getDeclaringType))
            .flatMap(type -> Stream.ofNullable(TypeUtils.asFullyQualified(type)))
            .map(JavaType.FullyQualified::getFullyQualifiedName));
  }

  static boolean declares(String simpleName, MethodCall call) {
    return call.getMethodType() != null && is(call.getMethodType().getDeclaringType(), simpleName);
  }
}
