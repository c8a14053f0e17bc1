package dev.levelled.boot.internal.rejected;

import static dev.levelled.boot.internal.rejected.Masks.MASK;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.server.ServerWebInputException;

/** Finds the pieces of a rejection's text that hold a secret, and gives each its masked form. */
final class Rejections {
  /** Causes may form a cycle. */
  static final int MAX_CAUSES = 16;

  /** A value shorter than this is masked inside a message only where it is a whole word. */
  private static final int SHORT_VALUE = 4;

  private static final boolean HAS_BEAN_VALIDATION =
      ClassUtils.isPresent(
          "jakarta.validation.ConstraintViolation", Rejections.class.getClassLoader());

  private final Masks masks;

  private Rejections(Masks masks) {
    this.masks = masks;
  }

  /**
   * Never throws, since that would change the response.
   *
   * @param rejection an exception, whose causes count too, or a binding result
   * @param targetType the type that was being read or bound, as far as the caller knows it
   */
  static void addSecrets(Object rejection, ResolvableType targetType, Masks masks) {
    try {
      Object each = rejection;
      ResolvableType type = targetType;
      for (int depth = 0; each != null && depth < MAX_CAUSES; depth++) {
        MethodParameter parameter = parameterOf(each);
        type = parameter == null ? type : ResolvableType.forMethodParameter(parameter);
        new Rejections(masks).add(each, type);
        each = each instanceof Throwable failure ? failure.getCause() : null;
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      masks.markIncomplete(); // A value's own toString() has failed, or a class is missing.
    }
  }

  private static @Nullable MethodParameter parameterOf(Object rejection) {
    if (rejection instanceof MethodArgumentNotValidException invalid) {
      return invalid.getParameter();
    }
    return rejection instanceof ServerWebInputException input ? input.getMethodParameter() : null;
  }

  private void add(Object rejection, ResolvableType type) {
    if (rejection instanceof Errors errors) {
      addFieldErrors(
          errors, errors instanceof BindingResult bound ? bound.getTarget() : null, type);
    } else if (rejection instanceof MethodValidationResult result) {
      result.getParameterValidationResults().forEach(this::addParameter);
    } else if (rejection instanceof TypeMismatchException mismatch) {
      addTypeMismatch(mismatch);
    } else if (rejection instanceof Throwable failure) {
      JacksonFailures.addSecrets(failure, type, masks);
      if (HAS_BEAN_VALIDATION) {
        Violations.forEachSecret(failure, this::addMessage);
      }
    }
  }

  private void addParameter(ParameterValidationResult result) {
    if (result instanceof ParameterErrors errors) {
      addFieldErrors(errors, errors.getArgument(), ResolvableType.NONE);
      return;
    }
    Object argument = result.getArgument();
    if (isSecretName(result.getMethodParameter().getParameterName())
        || Rendering.isOrHoldsLevelled(argument)) {
      for (MessageSourceResolvable error : result.getResolvableErrors()) {
        addMessage(error.getDefaultMessage(), argument);
      }
    }
  }

  private void addTypeMismatch(TypeMismatchException mismatch) {
    if (isSecretName(mismatch.getPropertyName())
        || SecretPaths.mayHoldSecret(ResolvableType.forClass(mismatch.getRequiredType()))) {
      masks.add(String.valueOf(mismatch.getMessage()), withoutCause(mismatch));
      // The wording of Spring's problem detail.
      masks.add("with value: '" + mismatch.getValue() + "'", "with value: '" + MASK + "'");
    }
  }

  private void addFieldErrors(Errors errors, @Nullable Object target, ResolvableType type) {
    for (FieldError error : errors.getFieldErrors()) {
      Object value = error.getRejectedValue();
      if (SecretPaths.isSecret(target, type, error.getField(), error.isBindingFailure())
          || (HAS_BEAN_VALIDATION && Violations.isAboutSecret(error))) {
        addFieldError(error, MASK);
      } else if (Rendering.isOrHoldsLevelled(value)) {
        addFieldError(error, Levelled.toString(value, LevelOfDetail.BRIEF));
      }
    }
  }

  private void addFieldError(FieldError error, String shown) {
    Object value = error.getRejectedValue();
    String text = error.toString();
    String labelled = Masks.REJECTED_VALUE + ObjectUtils.nullSafeToString(value) + "]";
    int start = text.indexOf(labelled);
    if (start < 0) { // A subclass with a text of its own.
      masks.add(text, withoutValue(text, value));
      return;
    }
    String details = text.substring(start + labelled.length());
    if (error.contains(PropertyAccessException.class)) {
      PropertyAccessException failure = error.unwrap(PropertyAccessException.class);
      String message = String.valueOf(failure.getMessage());
      masks.add(message, withoutCause(failure));
      details = details.replace(message, withoutCause(failure));
    } else {
      addMessage(error.getDefaultMessage(), value);
    }
    masks.add(
        text,
        text.substring(0, start)
            + Masks.REJECTED_VALUE
            + shown
            + "]"
            + withoutValue(details, value));
  }

  /** A validation message may quote the value. */
  private void addMessage(@Nullable String message, @Nullable Object value) {
    if (message != null) {
      masks.add(message, withoutValue(message, value));
    }
  }

  /** A converter's message may quote the value in any form, so all of it is masked. */
  private static String withoutCause(PropertyAccessException failure) {
    String message = String.valueOf(failure.getMessage());
    Throwable cause = failure.getCause();
    String quoted = cause == null ? "" : Objects.toString(cause.getMessage(), "");
    int start = quoted.isEmpty() ? -1 : message.lastIndexOf(quoted);
    return start < 0 ? message : message.substring(0, start) + MASK;
  }

  private static String withoutValue(String text, @Nullable Object value) {
    String secret = ObjectUtils.getDisplayString(value);
    if (secret.isBlank()) {
      return text;
    }
    return secret.length() >= SHORT_VALUE
        ? text.replace(secret, MASK)
        : text.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", MASK);
  }

  private static boolean isSecretName(@Nullable String name) {
    return name != null && Rendering.isSecretName(name);
  }
}
