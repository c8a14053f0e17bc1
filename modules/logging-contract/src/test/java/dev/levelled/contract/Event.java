package dev.levelled.contract;

import java.util.List;
import java.util.Map;

/**
 * What an appender received.
 *
 * @param arguments null where the back end formats before it makes an event
 * @param keyValues null where the back end has no place for them
 * @param caller null unless the route was asked to look for it
 */
record Event(
    String level,
    String message,
    List<Object> arguments,
    Map<String, String> keyValues,
    Map<String, String> mdc,
    Throwable thrown,
    StackTraceElement caller) {}
