package dev.levelled.internal;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.output.Warnings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes the handles that read members. Each takes an {@code Object}. */
final class Getters {
  /** Stands for a secret of which nothing shows. */
  static final MethodHandle UNREAD = MethodHandles.empty(methodType(Object.class, Object.class));

  /** What a lazy field holds until it is computed. */
  static final class NotLoaded {
    private static final NotLoaded INSTANCE = new NotLoaded();

    private NotLoaded() {}
  }

  private Getters() {}

  /** Reads with a companion's access. A field goes by name alone, as Lombok may change its type. */
  static MethodHandle of(Lookup companion, Layout.Kind kind, Class<?> owner, String name)
      throws ReflectiveOperationException {
    boolean open = owner.getModule().isOpen(owner.getPackageName(), module(companion));
    Lookup access = open ? MethodHandles.privateLookupIn(owner, companion) : companion;
    return fromObject(
        switch (kind) {
          case FIELD -> access.unreflectGetter(owner.getDeclaredField(name));
          case METHOD -> access.unreflect(owner.getDeclaredMethod(name));
          case LAZY_FIELD -> lazy(access.unreflectGetter(owner.getDeclaredField(name)));
        });
  }

  /** Warns of a member that cannot be read, and returns a getter that throws {@code cause}. */
  static MethodHandle unreadable(Lookup companion, String member, Throwable cause) {
    String fix =
        cause instanceof IllegalAccessException
            ? "Open its package to " + module(companion) + "."
            : "Compile "
                + companion.lookupClass().getPackageName()
                + " against this version of it.";
    Warnings.warn("Cannot read " + member + " (" + cause + "), so it prints as a marker. " + fix);
    MethodHandle thrower = MethodHandles.throwException(Object.class, Throwable.class);
    return MethodHandles.dropArguments(thrower.bindTo(cause), 0, Object.class);
  }

  /** Calls a public no-argument method of a library known only by name. */
  static MethodHandle publicMethod(Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup()
        .unreflect(owner.getMethod(name))
        .asType(methodType(type, Object.class));
  }

  static MethodHandle fromObject(MethodHandle getter) {
    return getter.asType(getter.type().changeParameterType(0, Object.class));
  }

  private static Module module(Lookup lookup) {
    return lookup.lookupClass().getModule();
  }

  private static MethodHandle lazy(MethodHandle reference) throws ReflectiveOperationException {
    return MethodHandles.filterReturnValue(
        reference,
        MethodHandles.lookup()
            .findStatic(Getters.class, "unwrap", methodType(Object.class, AtomicReference.class)));
  }

  /** Lombok leaves the reference empty until it is computed, and points it at itself for null. */
  @SuppressWarnings({"UnusedMethod", "ReferenceEquality"}) // Called through a handle.
  private static @Nullable Object unwrap(AtomicReference<?> reference) {
    Object value = reference.get();
    return value == null ? NotLoaded.INSTANCE : value == reference ? null : value;
  }
}
