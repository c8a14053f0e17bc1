package dev.levelled;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a field, a record component or a no-argument method the detail from which it shows.
 *
 * <p>A method prints under its own name, and is called on the logging thread each time it shows, so
 * it should be cheap and change nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Detail {
  /** The lowest detail that shows the member; not {@link LevelOfDetail#NONE}. */
  LevelOfDetail value();
}
