package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.Getter;
import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.options.SecretNames;
import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.output.JsonKeys;
import dev.levelled.internal.output.Label;
import dev.levelled.internal.walk.Walk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of one class, as each detail and format shows them. */
final class MemberViews {
  /** One for each detail in each format. */
  private static final int COUNT = 2 * LevelOfDetail.values().length;

  /** The key of an annotated enum's constant in JSON. */
  private static final String CONSTANT = "_name";

  private final Class<?> type;
  private final Brackets brackets;
  private final List<Member> members;

  /** By detail, and then format. Each is made on first use; racing threads make equal ones. */
  private final @Nullable MemberView[] views = new MemberView[COUNT];

  MemberViews(Class<?> type, Brackets brackets, List<Member> members) {
    this.type = type;
    this.brackets = brackets;
    this.members = members;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap is not safe to fill from several threads.
  private static int indexFor(Walk walk) {
    return 2 * walk.detail().ordinal() + (walk.isJson() ? 1 : 0);
  }

  MemberView viewFor(Walk walk) {
    int index = indexFor(walk);
    MemberView view = views[index];
    if (view == null || !view.isFor(walk.options())) {
      view = newView(walk);
      views[index] = view;
    }
    return view;
  }

  private MemberView newView(Walk walk) {
    SecretNames secretNames = walk.options().secretNames();
    JsonKeys keys = new JsonKeys();
    List<Member> shown = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    if (walk.isJson() && type.isEnum()) {
      Getter name = constant -> ((Enum<?>) constant).name();
      shown.add(new Member(CONSTANT, LevelOfDetail.NONE, name, null));
      labels.add(Label.of(walk.writer().memberLabel(keys.unique(CONSTANT))));
    }
    for (Member member : members) {
      // Hidden members take their keys too, so that a key means the same at every detail.
      String key = walk.isJson() ? keys.unique(member.name()) : member.name();
      if (member.detail().compareTo(walk.detail()) <= 0) {
        shown.add(secretNames.contains(member.name()) ? member.masked(Mask.FULL) : member);
        labels.add(Label.of(walk.writer().memberLabel(key)));
      }
    }
    return new MemberView(type, brackets, shown, labels, walk.options());
  }
}
