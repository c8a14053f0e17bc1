package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.FieldPlan;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Maps a field from one plain property to another, as most fields are, in a mapper that does not
 * compile it. It takes the steps of {@link FieldExecutor#run}, but calls {@link AccessorLambdas}
 * and has all that it needs in one object, since most of the time goes to waiting for memory.
 *
 * @param usual the class of the first value that the field met; null if it has met none
 * @param guarded whether the setter is spared a value that the target's getter already returns
 * @param accepted the class of the values that the setter takes as they are
 * @param filters whether an option may trim or skip a result
 */
record SimpleField(
    FieldExecutor general,
    Function<Object, @Nullable Object> sourceGetter,
    Function<Object, @Nullable Object> targetGetter,
    BiConsumer<Object, @Nullable Object> setter,
    @Nullable Class<?> usual,
    @Nullable Step usualStep,
    boolean guarded,
    Class<?> accepted,
    boolean filters)
    implements PartExecutor {

  /** The part itself if it is no such field. The result must not run on an {@link Agenda}. */
  static PartExecutor of(PartExecutor part) {
    if (!(part instanceof FieldExecutor field)) {
      return part;
    }
    FieldPlan plan = field.plan();
    Access.Step from = plainProperty(plan.source());
    Access.Step to = plainProperty(plan.target());
    boolean watched = !field.listeners().isEmpty() || field.fieldMapper() != null;
    if (from == null || to == null || plan.iterates() || watched) {
      return field;
    }
    Function<Object, @Nullable Object> sourceGetter = AccessorLambdas.getter(from.getter());
    Function<Object, @Nullable Object> targetGetter = AccessorLambdas.getter(to.getter());
    BiConsumer<Object, @Nullable Object> setter = AccessorLambdas.setter(to.setter());
    if (sourceGetter == null || targetGetter == null || setter == null) {
      return field;
    }
    Class<?> usual = field.values().firstClass();
    return new SimpleField(
        field,
        sourceGetter,
        targetGetter,
        setter,
        usual,
        usual == null ? null : field.values().get(usual),
        ((Access.Path) plan.target()).guarded(),
        Types.boxed(Members.writeClass(requireNonNull(to.setter()))),
        field.filtersResults());
  }

  /** The property, if the side is just one: with no deep path, index or optional. */
  private static Access.@Nullable Step plainProperty(Access side) {
    return side instanceof Access.Path path
            && path.steps().size() == 1
            && path.last().index() < 0
            && !path.last().wrapped()
        ? path.last()
        : null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object run(Object source, Object target, MappingCall call) {
    try {
      Object value = read(sourceGetter, source);
      Step step =
          usualStep != null && value != null && value.getClass() == usual
              ? usualStep
              : general.values().stepFor(value);
      Object result =
          step == PlainStep.SAME
              ? value
              : step.map(
                  value, step.readsExisting() ? read(targetGetter, target) : null, target, call);
      write(filters ? general.toWrite(result) : result, target);
      return null;
    } catch (Throwable failure) {
      return general.failed(failure);
    }
  }

  private static @Nullable Object read(Function<Object, @Nullable Object> getter, Object bean) {
    try {
      return getter.apply(bean);
    } catch (Throwable thrown) {
      throw FieldFailure.inAccessor(thrown);
    }
  }

  private void write(@Nullable Object value, Object target) {
    if (value == NoResult.SKIP || (guarded && holds(target, value))) {
      return;
    }
    if (!accepted.isInstance(value)) {
      general.write(value, target); // Reflection knows what to do with null and with other classes.
      return;
    }
    try {
      setter.accept(target, value);
    } catch (Throwable thrown) {
      throw FieldFailure.inAccessor(thrown);
    }
  }

  /** As in Dozer, a getter that throws holds nothing. */
  @SuppressWarnings("ReferenceEquality")
  private boolean holds(Object target, @Nullable Object value) {
    try {
      return targetGetter.apply(target) == value;
    } catch (Throwable thrown) {
      return false;
    }
  }
}
