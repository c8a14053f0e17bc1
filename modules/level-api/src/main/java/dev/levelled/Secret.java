package dev.levelled;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Prints {@code ***} in place of a value, null included, at every detail. No setting unmasks it.
 *
 * <p>On a type, it masks every value of that type and of its subtypes, wherever it is found.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Secret {
  /**
   * How many final characters to reveal: with 4, {@code 4111111111111111} prints as {@code
   * ***1111}. Nothing is revealed of a value less than three times that long, nor of one that has
   * parts, such as a collection or an annotated object.
   */
  int keepLast() default 0;
}
