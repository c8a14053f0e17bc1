package dev.levelled.boot.internal.rejected;

import static dev.levelled.slf4j.internal.KeyValues.MASK;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.internal.Rendering;
import dev.levelled.internal.output.RejectedValues;
import org.jspecify.annotations.Nullable;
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
  private static final int MAX_CAUSES = 16;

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
      masks.add(String.valueOf(mismatch.getMessage()), RejectedValues.withoutCause(mismatch));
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
    Throwable failure = error.contains(Throwable.class) ? error.unwrap(Throwable.class) : null;
    if (failure != null) {
      masks.add(String.valueOf(failure.getMessage()), RejectedValues.withoutCause(failure));
    } else {
      addMessage(error.getDefaultMessage(), value);
    }
    String text = error.toString();
    masks.add(text, RejectedValues.maskedError(text, textOf(value), shown, failure));
  }

  /** A validation message may quote the value. */
  private void addMessage(@Nullable String message, @Nullable Object value) {
    if (message != null) {
      masks.add(message, RejectedValues.withoutValue(message, textOf(value)));
    }
  }

  private static @Nullable String textOf(@Nullable Object value) {
    return value == null ? null : ObjectUtils.nullSafeToString(value);
  }

  private static boolean isSecretName(@Nullable String name) {
    return name != null && Rendering.isSecretName(name);
  }
}
