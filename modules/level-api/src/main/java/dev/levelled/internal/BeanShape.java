package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.output.Text;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code Order(id=7, status=PAID)}: an annotated class. An enum is {@code Status.PAID(code=1)}. */
final class BeanShape extends Shape {
  /**
   * What shows at one detail.
   *
   * @param flat whether no member leads to another object, so that there can be no cycle
   */
  private record View(MethodHandle printer, boolean empty, boolean flat) {}

  private final String name;
  private final boolean isEnum;
  private final String opening;
  private final List<Member> members;

  /** By detail. Each is made on first use; racing threads make equal ones. */
  private final @Nullable View[] views = new View[LevelOfDetail.values().length];

  BeanShape(Class<?> type, List<Member> members) {
    this.name = ClassNames.nested(type);
    this.isEnum = type.isEnum();
    this.opening = isEnum ? "(" : name + "(";
    this.members = List.copyOf(members);
  }

  List<Member> members() {
    return members;
  }

  @Override
  void render(Object value, Walk walk) throws Throwable {
    Text text = walk.text();
    View view = view(walk.detail());
    if (isEnum) {
      text.append(name);
      text.append('.');
      text.append(((Enum<?>) value).name());
      if (view.empty) {
        return;
      }
    }
    if (view.flat && (walk.mayGoDeeper() || view.empty)) {
      view.printer.invokeExact(value, walk);
    } else {
      renderOnPath(value, view, walk);
    }
    text.append(')');
  }

  private void renderOnPath(Object value, View view, Walk walk) throws Throwable {
    String refusal = walk.enter(value);
    if (refusal == null) {
      view.printer.invokeExact(value, walk);
      walk.leave();
    } else {
      walk.text().append(opening);
      walk.text().append(refusal);
    }
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap is not safe to fill from several threads.
  private View view(LevelOfDetail detail) {
    View view = views[detail.ordinal()];
    if (view == null) {
      view = newView(detail);
      views[detail.ordinal()] = view;
    }
    return view;
  }

  private View newView(LevelOfDetail detail) {
    List<Member> shown =
        members.stream().filter(member -> member.detail().compareTo(detail) <= 0).toList();
    boolean flat = shown.stream().allMatch(member -> member.isValue() && !member.mayThrow());
    return new View(Printers.of(opening, shown), shown.isEmpty(), flat);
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
