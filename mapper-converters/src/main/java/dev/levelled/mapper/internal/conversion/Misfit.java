package dev.levelled.mapper.internal.conversion;

import com.github.dozermapper.core.MappingException;
import org.jspecify.annotations.Nullable;

/**
 * Says why something cannot be mapped. Whoever knows the field catches it and says where. The
 * message never holds a source value, which may be a secret.
 */
public final class Misfit extends MappingException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  public Misfit(String reason) {
    this(reason, null);
  }

  public Misfit(String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
