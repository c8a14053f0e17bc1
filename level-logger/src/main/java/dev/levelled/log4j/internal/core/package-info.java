/**
 * Levels the calls to Log4j's own API, and masks every event, through the extension points of Log4j
 * core. Start reading at {@link dev.levelled.log4j.internal.core.CoreHooks}, which installs the
 * rest. Core is optional: without it, no class that needs it is loaded.
 *
 * <p>The masking stage is in two places, as Log4j's own work is, and both run on the thread that
 * logs. The event factory, or else the asynchronous logger, masks the message, the exception and
 * the context stack. The context data injector masks the context map.
 */
@NullMarked
package dev.levelled.log4j.internal.core;

import org.jspecify.annotations.NullMarked;
