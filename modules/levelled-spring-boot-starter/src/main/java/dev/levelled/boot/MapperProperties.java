package dev.levelled.boot;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The keys of the mapper. An unknown one is an error: without its files, it would map wrongly. */
@ConfigurationProperties(prefix = "levelled.mapper", ignoreUnknownFields = false)
record MapperProperties(
    @DefaultValue List<String> files,
    @DefaultValue("true") boolean compile,
    boolean failOnUnfilledFields,
    boolean failOnWarnings,
    @DefaultValue("true") boolean failOnErrors,
    boolean failOnUnmaskedSecrets,
    boolean ignoreCase) {}
