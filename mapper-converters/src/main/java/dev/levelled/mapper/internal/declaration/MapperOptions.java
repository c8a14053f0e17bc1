package dev.levelled.mapper.internal.declaration;

/** The builder's options that still matter once the mapper is built. */
public record MapperOptions(
    boolean ignoreCase, boolean failOnErrors, boolean failOnUnmaskedSecrets) {}
