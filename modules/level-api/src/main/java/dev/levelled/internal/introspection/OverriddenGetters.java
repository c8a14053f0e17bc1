package dev.levelled.internal.introspection;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A data class prints its fields, where its own {@code toString()} may have called their getters. A
 * subclass can override a getter to hide the value, so such a field shows only while the getter
 * gives the same.
 */
public final class OverriddenGetters {

  private OverriddenGetters() {}

  /** The members of a data class, as they may show for an object of {@code type}. */
  public static List<Member> guard(Class<?> type, List<Member> members) {
    List<Class<?>> classes = Hierarchy.ownClasses(type);
    if (classes.size() < 2) {
      return members;
    }
    List<Member> guarded = new ArrayList<>();
    for (Member member : members) {
      try {
        Method override = member.mask() == null ? overrideOf(member.name(), classes) : null;
        guarded.add(override == null ? member : guard(member, override));
      } catch (LinkageError e) { // A method names a missing class, so there is no telling.
        guarded.add(member.masked(Mask.FULL));
      }
    }
    return guarded;
  }

  private static Member guard(Member member, Method override) {
    if (!override.trySetAccessible()) {
      return member.masked(Mask.FULL);
    }
    return member.readBy(
        owner -> {
          Object value = member.getter().get(owner);
          return Objects.equals(value, override.invoke(owner)) ? value : "***";
        });
  }

  /** The nearest getter of the field that is declared below the field's own class. */
  private static @Nullable Method overrideOf(String field, List<Class<?>> nearestFirst) {
    Method nearest = null;
    for (Class<?> each : nearestFirst) {
      if (Hierarchy.fields(each).stream().anyMatch(own -> own.getName().equals(field))) {
        return getterIn(each, field) == null ? null : nearest;
      }
      nearest = nearest != null ? nearest : getterIn(each, field);
    }
    return null;
  }

  private static @Nullable Method getterIn(Class<?> type, String field) {
    for (Method method : type.getDeclaredMethods()) {
      String name = method.getName();
      if (method.getParameterCount() == 0
          && !method.isBridge()
          && (name.equals(field)
              || name.equalsIgnoreCase("get" + field)
              || name.equalsIgnoreCase("is" + field))) {
        return method;
      }
    }
    return null;
  }
}
