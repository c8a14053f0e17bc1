package dev.levelled.boot.internal.rejected;

import static dev.levelled.slf4j.internal.KeyValues.MASK;

import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Masks Jackson's message about a secret that it could not read. Jackson 2 and 3 have the same
 * exceptions in different packages, so they are read by reflection.
 */
final class JacksonFailures {
  /** The beginnings of Jackson's messages that cannot hold the value, and so are kept. */
  private static final Pattern HARMLESS_START =
      Pattern.compile(
          "Cannot (deserialize|construct)[\\w ]*`[^`]*`|Unrecognized token|Numeric value");

  /** A message about a whole object that quotes its text, or what its constructor threw. */
  private static final Pattern QUOTES_INPUT = Pattern.compile("problem:| value \\([^t]|String \"");

  private JacksonFailures() {}

  /** Does nothing unless {@code failure} is Jackson's. */
  static void addSecrets(Throwable failure, ResolvableType bodyType, Masks masks) {
    if (call(failure, "getOriginalMessage") instanceof String message
        && isAboutSecret(failure, message, bodyType)) {
      Matcher start = HARMLESS_START.matcher(message);
      masks.add(message, start.lookingAt() ? start.group() + ": " + MASK : MASK);
    }
  }

  private static boolean isAboutSecret(Throwable failure, String message, ResolvableType bodyType) {
    if (message.startsWith("Unrecognized ")) {
      // An unrecognized field is a name, and no secret. An unrecognized token is a value without
      // its quotes, and the parser fails on it before Jackson knows which member it is for.
      return message.startsWith("Unrecognized token") && SecretPaths.mayHoldSecret(bodyType);
    }
    if (call(failure, "getPath") instanceof List<?> path
        && path.stream().anyMatch(JacksonFailures::isSecretStep)) {
      return true;
    }
    Object javaType = call(failure, "getType");
    Object target =
        javaType == null ? call(failure, "getTargetType") : call(javaType, "getRawClass");
    return target instanceof Class<?> type
        && QUOTES_INPUT.matcher(message).find()
        && SecretPaths.mayHoldSecret(ResolvableType.forClass(type));
  }

  private static boolean isSecretStep(Object step) {
    Object from = call(step, "getFrom", "from");
    if (from == null || !(call(step, "getFieldName", "getPropertyName") instanceof String name)) {
      return false;
    }
    return SecretPaths.isSecretProperty(
        builtBy(from instanceof Class<?> type ? type : from.getClass()), name);
  }

  /** A builder has the fields of the class around it, without their annotations. */
  private static Class<?> builtBy(Class<?> type) {
    Class<?> enclosing = type.getDeclaringClass();
    return enclosing != null && type.getSimpleName().contains("Builder") ? enclosing : type;
  }

  /** The result of the first of these public methods that {@code target} has; null if none. */
  private static @Nullable Object call(Object target, String... names) {
    for (String name : names) {
      Method method = ClassUtils.getMethodIfAvailable(target.getClass(), name, new Class<?>[0]);
      if (method != null && method.getDeclaringClass().getName().contains(".jackson.")) {
        return ReflectionUtils.invokeMethod(method, target);
      }
    }
    return null;
  }
}
