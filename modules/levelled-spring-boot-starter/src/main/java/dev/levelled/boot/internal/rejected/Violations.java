package dev.levelled.boot.internal.rejected;

import dev.levelled.internal.Rendering;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.FieldError;

/** Reads Bean Validation's own reports. It is loaded only where that library is present. */
final class Violations {
  private Violations() {}

  /** A violation knows the object that it is about, even where no path leads to it, as in a set. */
  static boolean isAboutSecret(FieldError error) {
    return error.contains(ConstraintViolation.class)
        && isAboutSecret(error.unwrap(ConstraintViolation.class));
  }

  /** Gives {@code action} the message and the value of each violation of a secret. */
  static void forEachSecret(Throwable failure, BiConsumer<String, @Nullable Object> action) {
    if (failure instanceof ConstraintViolationException violated
        && violated.getConstraintViolations() != null) {
      for (ConstraintViolation<?> violation : violated.getConstraintViolations()) {
        if (isAboutSecret(violation) || Rendering.isOrHoldsLevelled(violation.getInvalidValue())) {
          action.accept(violation.getMessage(), violation.getInvalidValue());
        }
      }
    }
  }

  private static boolean isAboutSecret(ConstraintViolation<?> violation) {
    String property = null;
    for (Path.Node node : violation.getPropertyPath()) {
      if (node.getName() != null && Rendering.isSecretName(node.getName())) {
        return true;
      }
      property = node.getKind() == ElementKind.PROPERTY ? node.getName() : property;
    }
    Object owner = violation.getLeafBean();
    return owner != null
        && property != null
        && SecretPaths.isSecretProperty(owner.getClass(), property);
  }
}
