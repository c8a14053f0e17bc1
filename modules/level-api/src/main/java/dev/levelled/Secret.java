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

  /**
   * Whether to print a token, such as {@code ***#5f1c0e9b7a3d2c48}, by which the lines about one
   * value can be found without showing it. The token is the first 16 hexadecimal digits of the
   * HMAC-SHA-256 of the value's text in UTF-8, under the key {@code levelled.token.key}. Null, a
   * value that has parts, and any value while no key is set print {@code ***}. A token takes the
   * place of the {@link #keepLast} characters.
   */
  boolean token() default false;
}
