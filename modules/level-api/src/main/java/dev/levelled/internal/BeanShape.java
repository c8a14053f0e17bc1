package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code Order(id=7, status=PAID)}: an annotated class. An enum is {@code Status.PAID(code=1)}. */
final class BeanShape extends Shape {
  private final String name;
  private final boolean isEnum;
  private final String opening;
  private final List<Member> members;
  private final LevelOfDetail lowestWithMembers;

  /** By detail. Each is made on first use; racing threads make equal ones. */
  private final @Nullable MethodHandle[] printers = new MethodHandle[LevelOfDetail.values().length];

  BeanShape(Class<?> type, List<Member> members) {
    this.name = ClassNames.nested(type);
    this.isEnum = type.isEnum();
    this.opening = isEnum ? "(" : name + "(";
    this.members = List.copyOf(members);
    this.lowestWithMembers =
        members.stream().map(Member::detail).sorted().findFirst().orElse(LevelOfDetail.ALL);
  }

  List<Member> members() {
    return members;
  }

  @Override
  void render(Object value, Walk walk) throws Throwable {
    Text text = walk.text();
    LevelOfDetail detail = walk.detail();
    boolean empty = detail.compareTo(lowestWithMembers) < 0 || members.isEmpty();
    if (isEnum) {
      text.append(name);
      text.append('.');
      text.append(((Enum<?>) value).name());
      if (empty) {
        return;
      }
    }
    String instead = empty ? "" : walk.enter(value);
    if (instead == null) {
      printer(detail).invokeExact(value, walk);
      walk.leave();
    } else {
      text.append(opening);
      text.append(instead);
    }
    text.append(')');
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap is not safe to fill from several threads.
  private MethodHandle printer(LevelOfDetail detail) {
    MethodHandle printer = printers[detail.ordinal()];
    if (printer == null) {
      printer = newPrinter(detail);
      printers[detail.ordinal()] = printer;
    }
    return printer;
  }

  private MethodHandle newPrinter(LevelOfDetail detail) {
    return Printers.of(
        opening, members.stream().filter(each -> each.detail().compareTo(detail) <= 0).toList());
  }

  @Override
  Stream<Class<?>> companions() {
    return members.stream().map(Member::holder);
  }

  @Override
  boolean isLevelled() {
    return true;
  }
}
