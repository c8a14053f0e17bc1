package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.Creation;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes and fills new targets: by generated code if it can, and otherwise by Dozer's factories. */
public final class Maker {
  private record Factories(Creation.Instantiated creation, ByClass<Filler> fillers) {}

  private final @Nullable Class<?> made;
  private final @Nullable Filler generated;
  private final @Nullable Factories factories;

  /** The function gives the filler for a target's class, which a factory is free to choose. */
  public Maker(Creation.Instantiated creation, Function<Class<?>, Filler> fillers) {
    made = creation.constructed();
    factories = new Factories(creation, new ByClass<>(fillers));
    generated =
        creation.constructed() == null ? null : factories.fillers().get(creation.constructed());
  }

  public Maker(Class<?> type, BuildingFiller building) {
    made = type;
    generated = building;
    factories = null;
  }

  /** The generated code that makes targets of that type all by itself, if there is such. */
  @Nullable Filler generatedFor(Class<?> type) {
    return made != null && type.isAssignableFrom(made) ? generated : null;
  }

  boolean builds() {
    return factories == null;
  }

  Object make(Object source, @Nullable String mapId, @Nullable Object parent, Call call) {
    Object result = generated == null ? Signal.NOT_CREATED : generated.create(source, mapId, call);
    return result != Signal.NOT_CREATED
        ? result
        : byFactory(Objects.requireNonNull(factories), source, mapId, parent, call);
  }

  private static Object byFactory(
      Factories factories,
      Object source,
      @Nullable String mapId,
      @Nullable Object parent,
      Call call) {
    Object target =
        call.engine().model().creator().create(factories.creation().directive(source, parent));
    return factories.fillers().get(target.getClass()).into(source, target, mapId, call);
  }
}
