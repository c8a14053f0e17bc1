package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Conversion;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What happens to the values of one runtime class, or to null, at one place. */
public sealed interface ValuePlan {
  /** The result is the value itself. */
  record Same() implements ValuePlan {}

  /** Nothing is written. */
  record Skipped() implements ValuePlan {}

  /** The result does not depend on the value. */
  record Supplied(Supplier<?> result) implements ValuePlan {}

  /** One of Dozer's conversions between numbers, text, enums and dates. */
  record Scalar(
      Class<?> from, Class<?> to, @Nullable String dateFormat, boolean trims, String fieldName)
      implements ValuePlan {}

  /** One of our added conversions, and the plan for the values that it leaves to Dozer. */
  record Added(Conversion conversion, @Nullable String dateFormat, ValuePlan otherwise)
      implements ValuePlan {}

  /**
   * A bean: the target it already became, or the field's present bean filled, or a new one.
   *
   * @param field whose map-id, hints and create-method apply
   * @param reuses whether a target that it already became is looked for
   * @param checked whether a result that is not of the type is a failure
   */
  record Bean(FieldMap field, Class<?> type, boolean reuses, boolean checked)
      implements ValuePlan {}

  /**
   * An application's converter.
   *
   * @param field whose parameter the converter is given; null for a whole request
   */
  record Converted(
      Supplier<CustomConverter> converter, @Nullable FieldMap field, Class<?> from, Class<?> to)
      implements ValuePlan {}

  /**
   * The elements of a collection or array, added to those that the field already has.
   *
   * @param typedByFirst whether the first element's class decides what all of them become
   * @param type the class of the field
   */
  record Elements(
      Place elements,
      boolean typedByFirst,
      Container container,
      Class<?> type,
      boolean keepsNull,
      Equal equal,
      boolean removesOrphans)
      implements ValuePlan {}

  /** An array whose elements are appended as they are. */
  record ArrayCopy(Class<?> component) implements ValuePlan {}

  /** The entries of a map; keys are kept and values mapped. */
  record Entries(Place values, Class<?> mapClass, boolean clears) implements ValuePlan {}

  /**
   * What the function takes out of the value, mapped at a place of its own.
   *
   * @param findsRoot whether it may be the request's own source, under the request's map-id
   */
  record Inner(UnaryOperator<@Nullable Object> open, Place place, boolean findsRoot)
      implements ValuePlan {}

  /** The function's result for the plan's. */
  record Then(ValuePlan plan, UnaryOperator<@Nullable Object> finish) implements ValuePlan {}

  /** The plan's result, joined by the function with what the target's field holds. */
  record Joined(ValuePlan plan, BinaryOperator<Object> join) implements ValuePlan {}

  /** The plan, as if the target's field were null. */
  record Afresh(ValuePlan plan) implements ValuePlan {}

  /** The plan, for a field whose getter may wrap in an optional what its setter takes plain. */
  record Unwrapping(ValuePlan plan) implements ValuePlan {}

  /** The target that this value already became, if there is one, and otherwise the plan. */
  record UnlessMapped(Class<?> type, @Nullable String mapId, ValuePlan plan) implements ValuePlan {}

  /** A choice by the value. */
  record IfValue(Predicate<Object> test, ValuePlan then, ValuePlan otherwise)
      implements ValuePlan {}

  /** A choice by what the target's field holds; null always takes the second plan. */
  record IfPresent(Predicate<Object> test, ValuePlan then, ValuePlan otherwise)
      implements ValuePlan {}

  /** By Dozer, with all that the value refers to. */
  record ByDozer(String reason) implements ValuePlan {}

  /** What elements are gathered in. */
  enum Container {
    LIST,
    SET,
    ARRAY
  }

  /** What becomes of an element whose result equals one that is already there. */
  enum Equal {
    ADDED,
    MERGED,
    DROPPED
  }

  /** The plan while the target's field is null, and otherwise Dozer. */
  static ValuePlan whileEmpty(ValuePlan plan, String reason) {
    return new IfPresent(present -> true, new ByDozer(reason), plan);
  }
}
