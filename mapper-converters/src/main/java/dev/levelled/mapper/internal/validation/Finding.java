package dev.levelled.mapper.internal.validation;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.FieldPlan;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Something about a pair of classes that its author should know. The message is one line, and names
 * both the source and the target, so that its direction is plain.
 *
 * @param field the field that it is about; null if it is about one that is missing
 */
record Finding(Kind kind, @Nullable FieldMap field, String message) {
  enum Kind {
    /** A target property stays empty although the source has it in another letter case. */
    MISSED_BY_CASE,
    /** Another way in which a value silently fails to arrive. */
    LOST_VALUE,
    /** The field fails for any value but null. */
    FAILS,
    /** The field's elements, keys or contents cannot fit, whatever their run-time classes. */
    CANNOT_FIT,
    UNMASKED_SECRET,
    /** The result may well be right, so this is only ever logged. */
    ADVICE
  }

  /** The field's source as a message shows it, such as {@code Order.lines[0].price}. */
  static String source(FieldPlan field) {
    return side(field.pair().source(), field.sourceName());
  }

  static String target(FieldPlan field) {
    return side(field.pair().targetClass(), field.targetName());
  }

  private static String side(Class<?> owner, String path) {
    return Types.name(owner) + (path.equals(DozerConstants.SELF_KEYWORD) ? "" : "." + path);
  }

  /** Such as {@code Order.total to Invoice.sum with "cents"}. */
  static String describe(FieldPlan field) {
    String id = field.origin().getCustomConverterId();
    return source(field)
        + " to "
        + target(field)
        + (StringUtils.isBlank(id) ? "" : " with \"" + id + "\"");
  }
}
