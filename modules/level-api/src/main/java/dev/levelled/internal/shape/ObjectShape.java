package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.walk.Walk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that prints as its members. Each detail and format has its own view of them. */
class ObjectShape extends Shape {
  final Class<?> type;
  final Brackets brackets;
  final List<Member> members;

  /** By detail, and then format. Each is made on first use; racing threads make equal ones. */
  private final @Nullable MemberView[] views = new MemberView[2 * LevelOfDetail.values().length];

  ObjectShape(Class<?> type, String open, String close, List<Member> members) {
    this.type = type;
    this.brackets = Brackets.of(open, close, Brackets.JsonType.OBJECT);
    this.members = List.copyOf(members);
  }

  @Override
  void write(Object value, Walk walk) throws Throwable {
    viewFor(walk).write(value, walk);
  }

  /** The members that show in {@code walk}. */
  final MemberView viewFor(Walk walk) {
    MemberView view = views[indexFor(walk)];
    if (view == null || !view.isFor(walk.options())) {
      view = new MemberView(this, walk);
      setViewFor(walk, view);
    }
    return view;
  }

  final void setViewFor(Walk walk, MemberView view) {
    views[indexFor(walk)] = view;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap is not safe to fill from several threads.
  private static int indexFor(Walk walk) {
    return 2 * walk.detail().ordinal() + (walk.isJson() ? 1 : 0);
  }
}
