package dev.levelled.log4j.internal.slf4j;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.apache.logging.log4j.ThreadContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.spi.MDCAdapter;

/**
 * SLF4J's MDC on Log4j's thread context. The top of a named stack shows in the context map, and the
 * stack of the null key is Log4j's own.
 */
public final class ThreadContextAdapter implements MDCAdapter {
  /** Holds the JDK's classes only, so that a pooled thread does not pin this class loader. */
  private static final ThreadLocal<Map<String, Deque<String>>> STACKS =
      ThreadLocal.withInitial(HashMap::new);

  /** For the provider. */
  public ThreadContextAdapter() {}

  @Override
  public void put(String key, @Nullable String value) {
    ThreadContext.put(key, value);
  }

  @Override
  public @Nullable String get(String key) {
    return ThreadContext.get(key);
  }

  @Override
  public void remove(String key) {
    ThreadContext.remove(key);
  }

  @Override
  public void clear() {
    ThreadContext.clearMap();
  }

  @Override
  public Map<String, String> getCopyOfContextMap() {
    return ThreadContext.getContext();
  }

  @Override
  public void setContextMap(@Nullable Map<String, String> map) {
    ThreadContext.clearMap();
    if (map != null) {
      ThreadContext.putAll(map);
    }
  }

  @Override
  public void pushByKey(@Nullable String key, String value) {
    if (key == null) {
      ThreadContext.push(value);
    } else {
      STACKS.get().computeIfAbsent(key, unused -> new ArrayDeque<>()).push(value);
      ThreadContext.put(key, value);
    }
  }

  @Override
  public @Nullable String popByKey(@Nullable String key) {
    if (key == null) {
      return ThreadContext.getDepth() == 0 ? null : ThreadContext.pop();
    }
    Deque<String> stack = STACKS.get().get(key);
    String top = stack == null ? null : stack.poll();
    ThreadContext.put(key, stack == null ? null : stack.peek());
    return top;
  }

  @Override
  public @Nullable Deque<String> getCopyOfDequeByKey(@Nullable String key) {
    if (key == null) {
      Deque<String> topFirst = new ArrayDeque<>();
      ThreadContext.getImmutableStack().forEach(topFirst::push);
      return topFirst;
    }
    Deque<String> stack = STACKS.get().get(key);
    return stack == null ? null : new ArrayDeque<>(stack);
  }

  @Override
  public void clearDequeByKey(@Nullable String key) {
    if (key == null) {
      ThreadContext.clearStack();
      return;
    }
    Deque<String> stack = STACKS.get().get(key);
    if (stack != null) {
      stack.clear();
    }
    ThreadContext.put(key, null);
  }
}
