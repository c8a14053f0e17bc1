package dev.levelled.mapper.internal.declaration;

import org.jspecify.annotations.Nullable;

/**
 * One direction of a mapping that has errors, under {@code failOnErrors(false)}. A call that needs
 * it, itself or through a subclass, fails with the message.
 */
public record FaultyMapping(
    Class<?> source, Class<?> target, @Nullable String mapId, String message) {}
