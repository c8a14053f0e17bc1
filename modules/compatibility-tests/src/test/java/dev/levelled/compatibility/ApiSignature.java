package dev.levelled.compatibility;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An API as a set of facts that a program may rely on, one to a line. A compatible change only adds
 * facts, and one that breaks source or binaries removes at least one.
 */
final class ApiSignature {
  private ApiSignature() {}

  static SortedSet<String> ofPublishedModules() throws ReflectiveOperationException {
    SortedSet<String> facts = new TreeSet<>();
    for (PublishedModule module : PublishedModule.all()) {
      for (var descriptor : module.descriptor().toList()) {
        descriptor.exports().stream()
            .filter(export -> !export.isQualified() && !export.source().contains(".internal"))
            .forEach(export -> facts.add("module " + descriptor.name() + ": exports " + export));
      }
      for (String name : module.classNames()) {
        if (!name.contains(".internal.")) {
          addIfVisible(name, facts);
        }
      }
    }
    return facts;
  }

  private static void addIfVisible(String name, SortedSet<String> facts)
      throws ReflectiveOperationException {
    // This fails for a class whose optional library is missing here, which must not go unguarded.
    Class<?> type = Class.forName(name, false, ApiSignature.class.getClassLoader());
    if (isVisible(type)) {
      of(type).forEach(fact -> facts.add(name + ": " + fact));
    }
  }

  static SortedSet<String> of(Class<?> type) throws IllegalAccessException {
    SortedSet<String> facts = new TreeSet<>();
    facts.add("is " + kind(type) + typeParameters(type.getTypeParameters()));
    supertypes(type).forEach(supertype -> facts.add("extends " + supertype.getTypeName()));
    if (type.isAnnotation()) {
      facts.add("is kept until " + type.getAnnotation(Retention.class).value());
      for (var target : type.getAnnotation(Target.class).value()) {
        facts.add("may annotate " + target);
      }
    }
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("needs from its implementer " + abstractMethods(type));
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(modifiers(constructor) + " new" + parameters(constructor));
      }
    }
    for (Class<?> each = type; each != null && isOurs(each); each = each.getSuperclass()) {
      addMembers(each, !Modifier.isFinal(type.getModifiers()), facts);
    }
    return facts;
  }

  private static void addMembers(Class<?> type, boolean extensible, SortedSet<String> facts)
      throws IllegalAccessException {
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        String value = "";
        if (Modifier.isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class)) {
          value = " = " + field.get(null); // Callers have compiled it in.
        }
        String name = field.getGenericType().getTypeName() + " " + field.getName();
        facts.add(modifiers(field) + " " + name + value);
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method)) {
        String signature = signature(method);
        facts.add(modifiers(method) + " " + signature);
        if (method.getDefaultValue() != null) {
          Object[] value = {method.getDefaultValue()};
          facts.add(method.getName() + " defaults to " + Arrays.deepToString(value));
        } else if (extensible
            && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
          facts.add("can override " + signature);
        }
      }
    }
  }

  /** One fact for them all, so that a new one changes it. */
  private static String abstractMethods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> method.getDefaultValue() == null && isOurs(method.getDeclaringClass()))
        .map(method -> method.getName() + parameters(method))
        .distinct()
        .sorted()
        .collect(joining(", ", "[", "]"));
  }

  private static Stream<Type> supertypes(Class<?> type) {
    Stream<Type> direct =
        Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()));
    Stream<Type> indirect =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
            .flatMap(ApiSignature::supertypes);
    // The JDK's own hierarchy differs between its releases.
    return isOurs(type)
        ? Stream.concat(direct, indirect).filter(each -> each != Object.class)
        : Stream.empty();
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "an annotation" : "an interface";
    } else if (type.isEnum()) {
      return "an enum";
    } else if (type.isRecord()) {
      return "a record " + Arrays.toString(type.getRecordComponents());
    }
    return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
  }

  private static String signature(Method method) {
    return (typeParameters(method.getTypeParameters())
            + " "
            + method.getGenericReturnType().getTypeName()
            + " "
            + method.getName()
            + parameters(method))
        .strip();
  }

  private static String parameters(Executable executable) {
    String names = names(executable.getGenericParameterTypes());
    String thrown = names(executable.getGenericExceptionTypes());
    return "("
        + (executable.isVarArgs() ? names.replaceFirst("\\[]$", "...") : names)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable + " extends " + names(variable.getBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }

  private static String modifiers(Member member) {
    return Modifier.toString(
        member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.levelled.");
  }

  private static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
        && !member.isSynthetic();
  }
}
