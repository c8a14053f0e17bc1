package dev.levelled.mapper.internal.introspection;

import com.github.dozermapper.core.MappingException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Says why a value or a type cannot be mapped. Whoever knows the field catches it and says where.
 * The message never holds a source value, which may be a secret.
 */
public final class IncompatibleValueException extends MappingException {
  private static final long serialVersionUID = 1L;

  public IncompatibleValueException(String reason) {
    this(reason, null);
  }

  public IncompatibleValueException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }

  /** The failure of a value whose result would not fit its declared type. */
  public static IncompatibleValueException noConversion(Class<?> value, Type type) {
    return new IncompatibleValueException(
        "there is no conversion from %s to %s. Use a converter."
            .formatted(Types.name(value), Types.name(type)));
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
