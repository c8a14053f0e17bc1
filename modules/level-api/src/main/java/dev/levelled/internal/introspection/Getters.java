package dev.levelled.internal.introspection;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.output.Warnings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Makes the getters of members. */
public final class Getters {
  /** Stands for a secret of which nothing shows. */
  static final Getter UNREAD =
      new Getter() {
        @Override
        public @Nullable Object get(Object owner) {
          return null;
        }

        @Override
        public boolean mayThrow() {
          return false;
        }
      };

  /** Plain reflection starts quickest, and most classes are never printed often enough for more. */
  private record OpenField(Field field) implements Getter {
    @Override
    public @Nullable Object get(Object owner) throws IllegalAccessException {
      return field.get(owner);
    }

    @Override
    public Class<?> type() {
      return field.getType();
    }

    @Override
    public boolean mayThrow() {
      return false;
    }

    @Override
    public MethodHandle handle() throws IllegalAccessException {
      return fromObject(MethodHandles.lookup().unreflectGetter(field));
    }
  }

  private record ByHandle(MethodHandle handle, boolean mayThrow) implements Getter {
    @Override
    public @Nullable Object get(Object owner) throws Throwable {
      return handle.invoke(owner);
    }

    @Override
    public Class<?> type() {
      return handle.type().returnType();
    }
  }

  private Getters() {}

  /** Calls a public no-argument method of a library known only by name. */
  public static MethodHandle publicMethod(Class<?> owner, String name, Class<?> type)
      throws ReflectiveOperationException {
    return MethodHandles.publicLookup()
        .unreflect(owner.getMethod(name))
        .asType(methodType(type, Object.class));
  }

  /** Reads the field, as the implicit {@code toString()} does; failing that, the accessor. */
  public static Getter of(RecordComponent component) throws ReflectiveOperationException {
    Field field = component.getDeclaringRecord().getDeclaredField(component.getName());
    return field.trySetAccessible()
        ? new OpenField(field)
        : new ByHandle(
            fromObject(MethodHandles.publicLookup().unreflect(component.getAccessor())), true);
  }

  /** Reads a field, with a companion's access if this library has none. */
  static Getter of(Field field, Lookup companion) throws IllegalAccessException {
    return field.trySetAccessible()
        ? new OpenField(field)
        : new ByHandle(
            fromObject(access(companion, field.getDeclaringClass()).unreflectGetter(field)), false);
  }

  /** Calls a method with a companion's access. */
  static Getter of(Method method, Lookup companion) throws IllegalAccessException {
    return new ByHandle(
        fromObject(access(companion, method.getDeclaringClass()).unreflect(method)), true);
  }

  /** Lombok leaves a lazy field's reference empty, and points it at itself for a computed null. */
  @SuppressWarnings("ReferenceEquality")
  static Getter lombokLazy(Getter field) {
    return owner -> {
      Object reference = field.get(owner);
      Object value = reference == null ? null : ((AtomicReference<?>) reference).get();
      return value == null ? Getter.Unloaded.VALUE : value == reference ? null : value;
    };
  }

  /** Warns of a member that cannot be read, and returns a getter that throws {@code cause}. */
  static Getter unreadable(Lookup companion, String member, Throwable cause) {
    Class<?> reader = companion.lookupClass();
    String fix =
        cause instanceof IllegalAccessException
            ? "Open its package to " + reader.getModule() + "."
            : "Compile " + reader.getPackageName() + " against this version of it.";
    Warnings.once(
        reader, "Cannot read " + member + " (" + cause + "), so it prints as a marker. " + fix);
    return owner -> {
      throw cause;
    };
  }

  private static Lookup access(Lookup companion, Class<?> owner) throws IllegalAccessException {
    Module reader = companion.lookupClass().getModule();
    return owner.getModule().isOpen(owner.getPackageName(), reader)
        ? MethodHandles.privateLookupIn(owner, companion)
        : companion;
  }

  private static MethodHandle fromObject(MethodHandle getter) {
    return getter.asType(getter.type().changeParameterType(0, Object.class));
  }
}
