package dev.levelled.processor.internal.flows;

import org.jspecify.annotations.Nullable;

/**
 * Where a secret came from.
 *
 * @param name how a message names it, such as {@code Patient.phone} or "The parameter password"
 * @param holder the class that would print it masked, or null if only its name marks it as secret
 * @param mayBeParsed whether its name would also fit a token of a parser
 */
record Origin(String name, @Nullable String holder, boolean mayBeParsed) {}
