package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.MappedFieldsTracker;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Types;
import org.jspecify.annotations.Nullable;

/** The identities of a call that began in compiled code, and of which a session runs a part. */
public abstract class OuterCall extends MappedFieldsTracker {
  /** The failure of a cycle that leads back to an object of that class before it exists. */
  public static Misfit cycle(Class<?> constructed) {
    String name = Types.name(constructed);
    return new Misfit(
        "it leads back to the "
            + name
            + " that is being constructed, and a cycle cannot pass through a constructor. Exclude"
            + " one field of the cycle, or give "
            + name
            + " setters and a no-argument constructor.");
  }

  /** Whether the call is constructing an object of that class from the source. */
  public abstract boolean isUnfinished(Object source, Class<?> type, @Nullable String mapId);

  /** The call's top-level result, if it is this source's under this map-id. */
  public abstract @Nullable Object root(Object source, Class<?> type, @Nullable String mapId);
}
