package dev.levelled;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has the annotation processor write a renderer for this class, record or enum.
 *
 * <pre>{@code
 * @ToLevelledString(brief = "id", medium = "status")
 * record Order(long id, Status status, List<Line> lines) {}
 *
 * BRIEF   Order(id=7)
 * MEDIUM  Order(id=7, status=PAID)
 * ALL     Order(id=7, status=PAID, lines=[])
 * }</pre>
 *
 * <p>A field that is named nowhere shows at {@link LevelOfDetail#ALL} only. Inherited fields come
 * first, and may be named here too. A subclass without this annotation prints as its nearest
 * annotated ancestor.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ToLevelledString {
  /** The fields that show from {@link LevelOfDetail#BRIEF} up. */
  String[] brief() default {};

  /** The fields that show from {@link LevelOfDetail#MEDIUM} up. */
  String[] medium() default {};

  /**
   * A class that you cannot edit, for which the annotated type stands in. The stand-in's own
   * members only carry annotations for that class's members of the same name.
   *
   * <pre>{@code
   * @ToLevelledString(of = VendorPayment.class, brief = "id")
   * record VendorPaymentFields(@Secret String card, @Omit byte[] raw) {}
   * }</pre>
   */
  Class<?> of() default void.class;

  /**
   * Whether this class keeps its own {@code toString()} under {@code -Alevelled.toString=replace},
   * as it must if the program uses that text as a value.
   */
  boolean keepToString() default false;
}
