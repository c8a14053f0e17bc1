package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.fieldmap.FieldMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What happens to the values of one runtime class, or to null, at one place. */
public sealed interface ValuePlan {
  /** The result is the value itself. */
  record Same() implements ValuePlan {}

  /** One of Dozer's conversions between numbers, text, enums and dates. */
  record Scalar(
      Class<?> from, Class<?> to, @Nullable String dateFormat, boolean trims, String fieldName)
      implements ValuePlan {}

  /** A bean: the target it already became, or the field's present bean filled, or a new one. */
  record Bean(Class<?> type, @Nullable String mapId) implements ValuePlan {}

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
   * @param merges whether an element equal to a present one is mapped into that one
   */
  record Elements(
      Place elements,
      boolean typedByFirst,
      Container container,
      Class<?> type,
      boolean keepsNull,
      boolean merges,
      boolean removesOrphans)
      implements ValuePlan {}

  /** An array whose elements are appended as they are. */
  record ArrayCopy(Class<?> component) implements ValuePlan {}

  /** The entries of a map; keys are kept and values mapped. */
  record Entries(Place values, Class<?> mapClass, boolean clears) implements ValuePlan {}

  /** The target that this value already became, if there is one, and otherwise the plan. */
  record UnlessMapped(Class<?> type, @Nullable String mapId, ValuePlan plan) implements ValuePlan {}

  /** The plan while the target's field is null, and otherwise Dozer. */
  record WhileEmpty(ValuePlan plan, String reason) implements ValuePlan {}

  /** By Dozer, with all that the value refers to. */
  record ByDozer(String reason) implements ValuePlan {}

  /** What elements are gathered in. */
  enum Container {
    LIST,
    SET,
    ARRAY
  }
}
