package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.Getters;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.introspection.SecretMemberIndex;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.output.RejectedValues;
import dev.levelled.internal.walk.Walk;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spring's {@code FieldError}, or a {@code BindingResult} that lists some. It prints as it always
 * does, but with {@code rejected value [***]} for a secret. An error knows its field's name and not
 * its class, so it is masked if any class has a secret of that name.
 */
final class SpringErrorsShape extends ContainerShape {
  private static final String FIELD_ERROR = "org.springframework.validation.FieldError";
  private static final String BINDING_RESULT = "org.springframework.validation.AbstractErrors";
  private static final String OBJECT_UTILS = "org.springframework.util.ObjectUtils";

  /** The names in a path such as {@code cards[0].number}. */
  private static final Pattern NAME = Pattern.compile("[^.\\[\\]]+");

  private final @Nullable MethodHandle fieldErrors;
  private final MethodHandle field;
  private final MethodHandle rejectedValue;
  private final Method printValue;
  private final Method contains;
  private final Method unwrap;

  private SpringErrorsShape(Class<?> fieldError, @Nullable Class<?> bindingResult)
      throws ReflectiveOperationException {
    fieldErrors =
        bindingResult == null
            ? null
            : Getters.publicMethod(bindingResult, "getFieldErrors", List.class);
    field = Getters.publicMethod(fieldError, "getField", String.class);
    rejectedValue = Getters.publicMethod(fieldError, "getRejectedValue", Object.class);
    printValue =
        Class.forName(OBJECT_UTILS, false, fieldError.getClassLoader())
            .getMethod("nullSafeToString", Object.class);
    contains = fieldError.getMethod("contains", Class.class);
    unwrap = fieldError.getMethod("unwrap", Class.class);
  }

  /** The shape of {@code type} if it is one of the two; otherwise null. */
  static @Nullable Shape of(Class<?> type) {
    Set<Class<?>> hierarchy = Hierarchy.of(type);
    Class<?> error = Hierarchy.named(hierarchy, FIELD_ERROR);
    Class<?> result = Hierarchy.named(hierarchy, BINDING_RESULT);
    try {
      if (result != null) {
        error = Class.forName(FIELD_ERROR, false, result.getClassLoader());
      }
      return error == null ? null : new SpringErrorsShape(error, result);
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  @Override
  boolean holdsLevelled(Object errors, Search search) throws Throwable {
    return !secretOnes(errors, search.secretNames()).isEmpty() && search.found(errors);
  }

  @Override
  void write(Object errors, Walk walk) throws Throwable {
    String text = errors.toString();
    for (Object error : secretOnes(errors, walk.options().secretNames())) {
      text = text.replace(error.toString(), masked(error));
    }
    // The limit for one value would cut Spring's long text before its message.
    walk.string(text, walk.limits().total());
  }

  private List<Object> secretOnes(Object errors, SecretNames names) throws Throwable {
    List<Object> secret = new ArrayList<>();
    for (Object error :
        fieldErrors == null ? List.of(errors) : (List<?>) fieldErrors.invokeExact(errors)) {
      if (NAME.matcher((String) field.invokeExact(error))
          .results()
          .anyMatch(name -> names.contains(name.group()) || SecretMemberIndex.has(name.group()))) {
        secret.add(error);
      }
    }
    return secret;
  }

  private String masked(Object error) throws Throwable {
    Object value = (Object) rejectedValue.invokeExact(error);
    boolean threw = (Boolean) contains.invoke(error, Throwable.class);
    return RejectedValues.maskedError(
        error.toString(),
        value == null ? null : (String) printValue.invoke(null, value),
        "***",
        threw ? (Throwable) unwrap.invoke(error, Throwable.class) : null);
  }
}
