package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Creation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes and fills new targets: by a constructor if it can, and otherwise by Dozer's factories. */
public final class Maker {
  private final Creation creation;
  private final ByClass<Filler> fillers;
  private final @Nullable Filler constructing;

  /** The function gives the filler for a target's class, which a factory is free to choose. */
  public Maker(Creation creation, Function<Class<?>, Filler> fillers) {
    this.creation = creation;
    this.fillers = new ByClass<>(fillers);
    this.constructing =
        creation.constructed() == null ? null : this.fillers.get(creation.constructed());
  }

  Object make(Object source, @Nullable String mapId, @Nullable Object parent, Call call) {
    Object result =
        constructing == null ? Signal.NOT_CREATED : constructing.create(source, mapId, call);
    return result != Signal.NOT_CREATED ? result : byFactory(source, mapId, parent, call);
  }

  private Object byFactory(
      Object source, @Nullable String mapId, @Nullable Object parent, Call call) {
    Object target = call.engine().model().creator().create(creation.directive(source, parent));
    return fillers.get(target.getClass()).into(source, target, mapId, call);
  }
}
