package dev.levelled.internal.introspection;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.internal.output.Warnings;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lazy attributes of entities that Hibernate has enhanced or EclipseLink has woven. Until one
 * is loaded its field holds a false default, so the provider is asked first, in ways that run no
 * SQL.
 */
public final class LazyAttributes {
  private static final String HIBERNATE_ENHANCED =
      "org.hibernate.engine.spi.PersistentAttributeInterceptable";
  private static final String ECLIPSELINK_WOVEN =
      "org.eclipse.persistence.queries.FetchGroupTracker";
  private static final String ECLIPSELINK_HOLDER =
      "org.eclipse.persistence.indirection.ValueHolderInterface";

  private LazyAttributes() {}

  /**
   * The same members, each yielding {@link Getter.Unloaded} while {@code type} has not loaded it.
   */
  public static List<Member> guard(Class<?> type, List<Member> members) {
    MethodHandle isLoaded = loadedTest(type);
    if (isLoaded == null) {
      return members;
    }
    List<Member> guarded = new ArrayList<>();
    for (Member member : members) {
      guarded.add(
          member.readBy(
              entity ->
                  (boolean) isLoaded.invokeExact(entity, member.name())
                      ? member.getter().get(entity)
                      : Getter.Unloaded.VALUE));
    }
    return guarded;
  }

  /** A handle that takes an entity and an attribute's name; null for any other class. */
  private static @Nullable MethodHandle loadedTest(Class<?> type) {
    Set<Class<?>> hierarchy = Hierarchy.of(type);
    Class<?> enhanced = Hierarchy.named(hierarchy, HIBERNATE_ENHANCED);
    Class<?> woven = Hierarchy.named(hierarchy, ECLIPSELINK_WOVEN);
    try {
      Method test;
      if (enhanced != null) {
        test =
            Class.forName("org.hibernate.Hibernate", false, enhanced.getClassLoader())
                .getMethod("isPropertyInitialized", Object.class, String.class);
      } else if (woven != null) {
        test = woven.getMethod("_persistence_isAttributeFetched", String.class);
      } else {
        return null;
      }
      return MethodHandles.publicLookup()
          .unreflect(test)
          .asType(methodType(boolean.class, Object.class, String.class));
    } catch (ReflectiveOperationException e) {
      Warnings.once(
          type,
          "Cannot ask which attributes of %s are loaded (%s), so those that are not will print as their fields' defaults."
              .formatted(type.getName(), e));
      return null;
    }
  }

  /**
   * EclipseLink keeps a lazy to-one relation in a woven holder, and fills the field on first use.
   */
  static Getter withValueHolder(Getter field, Class<?> owner, String name, Lookup companion)
      throws ReflectiveOperationException {
    if (owner.getInterfaces().length == 0) { // Weaving always adds some.
      return field;
    }
    for (Field woven : Hierarchy.fields(owner)) {
      if (woven.getName().equals("_persistence_" + name + "_vh")) {
        Class<?> holderType = Hierarchy.named(Hierarchy.of(woven.getType()), ECLIPSELINK_HOLDER);
        if (holderType != null) {
          return throughHolder(field, Getters.of(woven, companion), holderType);
        }
      }
    }
    return field;
  }

  private static Getter throughHolder(Getter field, Getter holders, Class<?> holderType)
      throws ReflectiveOperationException {
    MethodHandle isInstantiated = Getters.publicMethod(holderType, "isInstantiated", boolean.class);
    MethodHandle content = Getters.publicMethod(holderType, "getValue", Object.class);
    return entity -> {
      Object value = field.get(entity);
      Object holder = holders.get(entity);
      if (holder == null) {
        return value;
      } else if (!(boolean) isInstantiated.invokeExact(holder)) {
        return Getter.Unloaded.VALUE;
      }
      return value != null ? value : (Object) content.invokeExact(holder);
    };
  }
}
