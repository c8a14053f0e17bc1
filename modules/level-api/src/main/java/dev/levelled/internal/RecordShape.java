package dev.levelled.internal;

import static java.lang.invoke.MethodType.methodType;

import dev.levelled.LevelOfDetail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Point[x=1, y=2]}: a record without the annotation, walked so that its parts are too. */
final class RecordShape extends Bracketed {
  private final List<Member> components;
  private final MethodHandle[] references;
  private final boolean hidesSomething;

  /** Made on first use, since most plain records are only searched. Racing threads are harmless. */
  private @Nullable MethodHandle printer;

  private RecordShape(Class<?> record, List<Member> components, boolean hidesSomething) {
    super(ClassNames.simple(record) + "[", "]");
    this.components = List.copyOf(components);
    this.hidesSomething = hidesSomething;
    this.references =
        components.stream()
            .filter(component -> !component.isValue())
            .map(component -> component.getter().asType(methodType(Object.class, Object.class)))
            .toArray(MethodHandle[]::new);
  }

  /** The processor refuses {@code @Secret} and {@code @Omit} here, but it may not have run. */
  static Shape of(Class<?> record) {
    List<Member> components = new ArrayList<>();
    boolean hidesSomething = false;
    for (RecordComponent component : record.getRecordComponents()) {
      Secret secret = component.getAnnotation(Secret.class);
      boolean omitted = component.isAnnotationPresent(Omit.class);
      hidesSomething |= omitted || secret != null;
      try {
        if (!omitted) {
          components.add(member(component, secret));
        }
      } catch (ReflectiveOperationException e) {
        return ClosedRecords.shapeOf(record);
      }
    }
    return new RecordShape(record, components, hidesSomething);
  }

  /** Reads the field, as the implicit {@code toString()} does; failing that, the accessor. */
  private static Member member(RecordComponent component, @Nullable Secret secret)
      throws ReflectiveOperationException {
    Class<?> record = component.getDeclaringRecord();
    Field field = record.getDeclaredField(component.getName());
    boolean open = field.trySetAccessible();
    MethodHandle getter =
        open
            ? MethodHandles.lookup().unreflectGetter(field)
            : MethodHandles.publicLookup().unreflect(component.getAccessor());
    int keepLast = secret == null ? Member.NOT_SECRET : Math.max(0, secret.keepLast());
    return new Member(
        component.getName(),
        LevelOfDetail.NONE,
        record,
        Getters.fromObject(getter),
        !open,
        keepLast);
  }

  @Override
  void renderParts(Object record, Walk walk) throws Throwable {
    MethodHandle print = printer;
    if (print == null) {
      print = Printers.of("", components);
      printer = print;
    }
    print.invokeExact(record, walk);
  }

  /** A record that wraps one value, such as a card number, has that value's tail. */
  @Override
  @Nullable CharSequence revealable(Object record, Walk walk) throws Throwable {
    if (hidesSomething || components.size() != 1) {
      return null;
    }
    Object value = components.get(0).getter().invoke(record);
    return value == null ? null : Shapes.of(value.getClass()).revealable(value, walk);
  }

  @Override
  boolean holdsLevelled(Object record, Search search) throws Throwable {
    if (hidesSomething) {
      return true;
    }
    for (MethodHandle reference : references) {
      if (search.visit((Object) reference.invokeExact(record))) {
        return true;
      }
    }
    return false;
  }
}
