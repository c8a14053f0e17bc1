package dev.levelled.internal;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Makes the handles by which a companion reads members, with the companion's own access. Held in
 * constants there, they compile to plain field reads.
 */
public final class Getters {
  /** What a lazy field holds until it is computed. */
  static final class NotLoaded {
    private static final NotLoaded INSTANCE = new NotLoaded();

    private NotLoaded() {}
  }

  private interface Finder {
    MethodHandle find(Lookup access, Class<?> owner) throws ReflectiveOperationException;
  }

  private Getters() {}

  /** A getter for a field. It is found by name alone, as Lombok may yet change its type. */
  public static MethodHandle field(Lookup lookup, String owner, String name, Class<?> type) {
    return getter(
        lookup,
        owner,
        name,
        type,
        (access, in) -> access.unreflectGetter(in.getDeclaredField(name)));
  }

  /** A getter for a field that Lombok turns into an {@code AtomicReference}. */
  public static MethodHandle lazyField(Lookup lookup, String owner, String name) {
    return getter(
        lookup,
        owner,
        name,
        Object.class,
        (access, in) -> {
          Field field = in.getDeclaredField(name);
          MethodHandle unwrap =
              MethodHandles.lookup()
                  .findStatic(
                      Getters.class, "unwrapLazy", methodType(Object.class, AtomicReference.class));
          return MethodHandles.filterReturnValue(access.unreflectGetter(field), unwrap);
        });
  }

  /** A getter that calls a no-argument method. */
  public static MethodHandle method(Lookup lookup, String owner, String name, Class<?> type) {
    return getter(
        lookup, owner, name, type, (access, in) -> access.unreflect(in.getDeclaredMethod(name)));
  }

  /** A getter that calls a public no-argument method of a library known only by name. */
  static MethodHandle publicMethod(Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup()
        .unreflect(owner.getMethod(name))
        .asType(methodType(type, Object.class));
  }

  /** Lombok leaves the reference empty until it is computed, and points it at itself for null. */
  @SuppressWarnings({"UnusedMethod", "ReferenceEquality"}) // Called through a handle.
  private static @Nullable Object unwrapLazy(AtomicReference<?> reference) {
    Object value = reference.get();
    return value == null ? NotLoaded.INSTANCE : value == reference ? null : value;
  }

  private static MethodHandle getter(
      Lookup lookup, String owner, String name, Class<?> type, Finder finder) {
    try {
      Class<?> in = Class.forName(owner, false, lookup.lookupClass().getClassLoader());
      Module module = lookup.lookupClass().getModule();
      boolean open = in.getModule().isOpen(in.getPackageName(), module);
      return finder
          .find(open ? MethodHandles.privateLookupIn(in, lookup) : lookup, in)
          .asType(methodType(type, Object.class));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      String fix =
          e instanceof IllegalAccessException
              ? "Open its package to " + lookup.lookupClass().getModule() + "."
              : "Compile " + lookup.lookupClass().getPackageName() + " against this version of it.";
      Warnings.warn(
          "Cannot read " + owner + "." + name + " (" + e + "), so it prints as a marker. " + fix);
      MethodHandle thrower = MethodHandles.throwException(type, Throwable.class).bindTo(e);
      return MethodHandles.dropArguments(thrower, 0, Object.class);
    }
  }
}
