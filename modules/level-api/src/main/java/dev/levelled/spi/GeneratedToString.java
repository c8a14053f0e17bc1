package dev.levelled.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code toString()} that the processor has replaced, and the private methods that only its
 * old body calls. The library checks by it that the replacement took effect. Coverage tools skip
 * such methods, because the name holds the word "Generated".
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface GeneratedToString {}
