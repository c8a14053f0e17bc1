package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What happens to the values of one runtime class, or to null, at one destination. */
public sealed interface ValuePlan {
  ValuePlan SAME = new Same();
  ValuePlan SKIPPED = new Skipped();

  /**
   * The plan that the given one passes a present value on to, if it only wraps or guards another.
   */
  static Optional<ValuePlan> inner(ValuePlan plan) {
    if (plan instanceof InOptional optional) {
      return Optional.of(optional.content());
    } else if (plan instanceof InContainer container) {
      return Optional.ofNullable(container.content());
    } else if (plan instanceof IfEmpty choice) {
      return Optional.of(choice.present());
    } else if (plan instanceof IgnoreExisting ignoring) {
      return Optional.of(ignoring.plan());
    } else if (plan instanceof UnlessMapped unless) {
      return Optional.of(unless.plan());
    }
    return plan instanceof Checked checked ? Optional.of(checked.plan()) : Optional.empty();
  }

  /** The result is the value itself. */
  record Same() implements ValuePlan {}

  /** Nothing is written. */
  record Skipped() implements ValuePlan {}

  /** A constant or a predefined bean, whatever the value. */
  record Supplied(Supplier<Object> result) implements ValuePlan {}

  /** One of Dozer's conversions between numbers, text, enums and dates. */
  record Scalar(Class<?> from, Class<?> to, @Nullable String dateFormat, boolean trims)
      implements ValuePlan {}

  /**
   * One of our added conversions.
   *
   * @param otherwise for the values that it leaves to Dozer's; null if there is none of Dozer's
   */
  record Added(
      Class<?> from, Class<?> to, @Nullable String dateFormat, @Nullable ValuePlan otherwise)
      implements ValuePlan {}

  /**
   * An application's converter.
   *
   * @param instance null if each use gets a new instance of the class
   * @param field whose parameter the converter is given; null outside a field
   */
  record Converted(
      @Nullable CustomConverter instance,
      Class<?> converterClass,
      @Nullable FieldMap field,
      Class<?> from,
      Class<?> to)
      implements ValuePlan {}

  /**
   * A bean: the target that it already became, or else the existing one filled, or else a new one.
   *
   * @param at null for the source of a call
   * @param type the class that an earlier target must have to serve
   * @param created what is asked for if a new target is needed
   * @param required the class that the result must have, where no setter would notice
   */
  record Bean(
      @Nullable Destination at,
      Class<?> source,
      Class<?> type,
      Type created,
      @Nullable String mapId,
      Reuse reuse,
      Class<?> required)
      implements ValuePlan {

    /** The same for the object behind a proxy. */
    public Bean withSource(Class<?> real) {
      return new Bean(at, real, type, created, mapId, reuse, required);
    }
  }

  /** Whether a target that the call has already made from the same source is used again. */
  enum Reuse {
    /** Yes, if it is of the right class. */
    ANY,
    /** Only if it is the object about to be filled, which is then not filled a second time. */
    EXISTING,
    NONE
  }

  /**
   * The elements of a collection or array, added to those that the destination has.
   *
   * @param container the class of a new result
   * @param refilled an existing collection of this class is changed in place; another is replaced
   * @param merges whether an element that equals an existing one is mapped into that one
   * @param replacesUnmodifiable whether an unmodifiable collection gives way to a new one
   */
  record Elements(
      Destination elements,
      Class<?> container,
      Class<?> refilled,
      boolean keepsNull,
      boolean merges,
      Orphans orphans,
      boolean replacesUnmodifiable)
      implements ValuePlan {

    /** Whether the mapped elements are just added, so that none is merged or removed. */
    public boolean onlyAppends() {
      return !merges && orphans == Orphans.KEPT;
    }
  }

  /** What becomes of the elements that the destination had. */
  enum Orphans {
    KEPT,
    /** Those that equal no mapped element go. */
    REMOVED,
    /** All go. */
    CLEARED
  }

  /** An array whose elements are appended as they are. */
  record ArrayCopy(Class<?> component) implements ValuePlan {}

  /**
   * The entries of a map, added to those that the destination has. A key that fits is shared.
   *
   * @param container the class of a new result
   * @param keepsClass whether that is the source's own class, to be instantiated as it is
   * @param merges whether a value that equals the existing one is mapped into that one
   */
  record Entries(
      Destination keys,
      Destination values,
      Class<?> container,
      boolean keepsClass,
      boolean clears,
      boolean merges,
      boolean replacesUnmodifiable)
      implements ValuePlan {}

  /** What the value holds, mapped at a destination of its own. */
  record Opened(Wrapper wrapper, Destination content) implements ValuePlan {}

  /**
   * The entity behind a lazy proxy, mapped at the proxy's destination.
   *
   * @param unloaded for a proxy that has not been loaded; null if it must be loaded to be mapped
   */
  record Unproxied(Destination at, @Nullable ValuePlan unloaded) implements ValuePlan {}

  /** What can hold one value. */
  enum Wrapper {
    OPTIONAL,
    JAXB_ELEMENT,
    /** A collection or array of one element at most. */
    SINGLETON
  }

  /** The content's result in an optional of that class. */
  record InOptional(Class<?> optional, ValuePlan content) implements ValuePlan {}

  /** The content's result in the element that a method of an {@code ObjectFactory} makes. */
  record InJaxbElement(Method factory, ValuePlan content) implements ValuePlan {}

  /**
   * The content's result as the only element of a container.
   *
   * @param content null for an empty container
   * @param refills whether the destination has no setter, so that its collection is refilled
   */
  record InContainer(
      Class<?> container, Class<?> element, boolean refills, @Nullable ValuePlan content)
      implements ValuePlan {}

  /** A choice between an optional that is empty and one that is not. */
  record IfEmpty(ValuePlan empty, ValuePlan present) implements ValuePlan {}

  /** The plan, run as if the destination held nothing, so that its old value is replaced. */
  record IgnoreExisting(ValuePlan plan) implements ValuePlan {}

  /**
   * The target that this value already became, if there is one, and otherwise the plan.
   *
   * @param rootOnly whether only the target of the outermost call, under this map-id, counts
   */
  record UnlessMapped(Class<?> type, @Nullable String mapId, boolean rootOnly, ValuePlan plan)
      implements ValuePlan {}

  /** The plan's result, which must be of that type. */
  record Checked(Class<?> from, Type type, ValuePlan plan) implements ValuePlan {}
}
