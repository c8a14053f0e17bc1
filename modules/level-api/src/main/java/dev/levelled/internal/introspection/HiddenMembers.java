package dev.levelled.internal.introspection;

import dev.levelled.Omit;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The members of some classes that are {@code @Secret} or {@code @Omit}, by name. They are read
 * from the running classes, so they hold even where the processor has not seen the latest source.
 */
public final class HiddenMembers {
  private final Map<String, Mask> masks = new HashMap<>();
  private final Set<String> omitted = new HashSet<>();

  private HiddenMembers() {}

  /** Those that {@code classes} declare themselves. */
  public static HiddenMembers of(List<Class<?>> classes) {
    HiddenMembers hidden = new HiddenMembers();
    for (Class<?> type : classes) {
      hidden.readFields(type);
      hidden.readMethods(type);
    }
    return hidden;
  }

  /** Whether a field that {@code type} declares or inherits is hidden. */
  public static boolean anyFieldOf(Class<?> type) {
    HiddenMembers hidden = new HiddenMembers();
    for (Class<?> each : Hierarchy.ownClasses(type)) {
      hidden.readFields(each);
    }
    return !hidden.isEmpty();
  }

  /** Whether no member is hidden. */
  public boolean isEmpty() {
    return masks.isEmpty() && omitted.isEmpty();
  }

  /** The mask of the member {@code name}; null if it is not secret. */
  public @Nullable Mask mask(String name) {
    return masks.get(name);
  }

  /** Whether the member {@code name} is left out. */
  public boolean omits(String name) {
    return omitted.contains(name);
  }

  /** The names of the secret members. */
  Set<String> maskedNames() {
    return masks.keySet();
  }

  /** The names of the members that are left out. */
  Set<String> omittedNames() {
    return omitted;
  }

  private void readFields(Class<?> type) {
    for (Field field : Hierarchy.fields(type)) {
      read(field.getName(), field);
    }
    try {
      if (type.isRecord()) { // ecj may annotate a component and leave its field bare.
        for (RecordComponent component : type.getRecordComponents()) {
          read(component.getName(), component);
        }
      }
    } catch (LinkageError e) {
      // The type of a component is missing, which reading it reports.
    }
  }

  private void readMethods(Class<?> type) {
    try {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getParameterCount() == 0 && !Modifier.isStatic(method.getModifiers())) {
          read(method.getName(), method);
        }
      }
    } catch (LinkageError e) {
      // A method names a missing class, so none of the methods can be printed either.
    }
  }

  private void read(String name, AnnotatedElement member) {
    Mask mask = Mask.on(member);
    if (mask != null) {
      masks.put(name, mask.and(masks.get(name)));
    }
    if (member.isAnnotationPresent(Omit.class)) {
      omitted.add(name);
    }
  }
}
