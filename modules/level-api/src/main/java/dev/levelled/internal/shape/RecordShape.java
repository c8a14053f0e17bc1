package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Getters;
import dev.levelled.internal.introspection.HiddenMembers;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.walk.Walk;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Point[x=1, y=2]}: a record without the annotation, walked so that its parts are too. */
final class RecordShape extends ContainerShape {
  private final Member[] components;
  private final boolean hidesAComponent;
  private final ObjectShape printed;

  private RecordShape(Class<?> record, List<Member> components, boolean hidesAComponent) {
    this.components = components.toArray(new Member[0]);
    this.hidesAComponent = hidesAComponent;
    this.printed = new ObjectShape(record, ClassNames.simple(record) + "[", "]", components);
  }

  /** The processor refuses {@code @Secret} and {@code @Omit} here, but it may not have run. */
  static Shape of(Class<?> record) {
    HiddenMembers hidden = HiddenMembers.of(List.of(record));
    List<Member> components = new ArrayList<>();
    try {
      for (RecordComponent component : record.getRecordComponents()) {
        String name = component.getName();
        if (!hidden.omits(name)) {
          components.add(
              new Member(name, LevelOfDetail.NONE, Getters.of(component), hidden.mask(name)));
        }
      }
    } catch (ReflectiveOperationException e) {
      return ClosedRecords.shapeOf(record);
    }
    return new RecordShape(record, components, !hidden.isEmpty());
  }

  boolean hidesAComponent() {
    return hidesAComponent;
  }

  @Override
  void write(Object record, Walk walk) throws Throwable {
    printed.write(record, walk);
  }

  @Override
  MemberView soleView(Walk walk) {
    return printed.viewFor(walk);
  }

  /** A record that wraps one value, such as a card number, has that value's text. */
  @Override
  @Nullable CharSequence secretText(Object record, Walk walk) throws Throwable {
    if (hidesAComponent
        || components.length != 1
        || walk.options().secretNames().contains(components[0].name())) {
      return null;
    }
    Object value = components[0].getter().get(record);
    return value == null ? null : Shapes.of(value.getClass()).secretText(value, walk);
  }

  @Override
  boolean holdsLevelled(Object record, Search search) throws Throwable {
    if (hidesAComponent) {
      return true;
    }
    for (Member component : components) {
      if (search.secretNames().contains(component.name())
          || (!component.isSimpleValue() && search.visit(component.getter().get(record)))) {
        return true;
      }
    }
    return false;
  }
}
