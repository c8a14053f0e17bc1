/**
 * Levels the calls to Log4j's own API, through the extension points of Log4j core. Core is
 * optional: without it only {@link dev.levelled.log4j.internal.core.CoreHooks} is loaded.
 */
@NullMarked
package dev.levelled.log4j.internal.core;

import org.jspecify.annotations.NullMarked;
