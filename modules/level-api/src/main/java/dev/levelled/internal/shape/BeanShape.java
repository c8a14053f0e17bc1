package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.walk.Walk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code Order(id=7, status=PAID)}: an annotated class. An enum is {@code Planet.MARS(moons=2)},
 * and in JSON <code>{"_name":"MARS","moons":2}</code>.
 */
final class BeanShape extends ObjectShape {
  private final boolean dataClass;

  /** {@code Planet.} for an enum, and otherwise null. */
  private final @Nullable String enumPrefix;

  BeanShape(Class<?> type, List<Member> members, boolean dataClass) {
    super(type, type.isEnum() ? "(" : ClassNames.nested(type) + "(", ")", members);
    this.dataClass = dataClass;
    this.enumPrefix = type.isEnum() ? ClassNames.nested(type) + "." : null;
  }

  @Override
  void write(Object value, Walk walk) throws Throwable {
    MemberView view = viewFor(walk);
    if (enumPrefix != null && !walk.isJson()) {
      walk.writer().append(enumPrefix);
      walk.writer().append(((Enum<?>) value).name());
      if (view.members.isEmpty()) {
        return;
      }
    }
    view.write(value, walk);
  }

  @Override
  @Nullable MemberView soleView(Walk walk) {
    return enumPrefix == null ? viewFor(walk) : null;
  }

  /** Whether it has no annotation, and so may show only what its own {@code toString()} did. */
  boolean isDataClass() {
    return dataClass;
  }

  boolean masks(String name) {
    return members.stream().anyMatch(member -> member.name().equals(name) && member.mask() != null);
  }

  @Override
  boolean isLevelled() {
    return true;
  }
}
