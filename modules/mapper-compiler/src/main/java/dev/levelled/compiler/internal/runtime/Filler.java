package dev.levelled.compiler.internal.runtime;

import com.github.dozermapper.core.classmap.ClassMap;
import org.jspecify.annotations.Nullable;

/** Maps the fields of one class pair. Each method returns the target or a {@link Signal}. */
public abstract class Filler {
  /** Leaves the pair to Dozer. */
  public static Filler inDozer(ClassMap mapping) {
    return new Filler() {
      @Override
      Object into(Object source, Object target, @Nullable String mapId, Call call) {
        call.dozer().mapPair(mapping, source, target, mapId);
        return target;
      }
    };
  }

  /** Makes the target by its constructor, if that can be done, and fills it. */
  protected Object create(Object source, @Nullable String mapId, Call call) {
    return Signal.NOT_CREATED;
  }

  /** Whether the source's mapped properties are all plain values, which lead to no other bean. */
  boolean isLeaf() {
    return false;
  }

  /** As {@link #create}, for a leaf whose target the caller remembers. */
  protected Object createLeaf(Object source, Call call) {
    return Signal.NOT_CREATED;
  }

  abstract Object into(Object source, Object target, @Nullable String mapId, Call call);
}
