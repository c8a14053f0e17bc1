package dev.levelled.internal.introspection;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the class loaders of running applications, for a thread that has none as its context. */
final class LoadersInUse {
  private final Set<ClassLoader> found = new HashSet<>();

  private LoadersInUse() {}

  /** The loaders of the classes on this thread's stack, and the context loaders of all threads. */
  static Set<ClassLoader> find() {
    LoadersInUse loaders = new LoadersInUse();
    try {
      loaders.addThoseOfCallers();
      loaders.addThoseOfThreads();
    } catch (SecurityException e) {
      // The loaders found so far must do.
    }
    return loaders.found;
  }

  private void addThoseOfCallers() {
    StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .forEach(
            new Consumer<>() { // A lambda would add to the time of the first rendering.
              @Override
              public void accept(StackWalker.StackFrame frame) {
                add(frame.getDeclaringClass().getClassLoader());
              }
            });
  }

  private void addThoseOfThreads() {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread[] threads = new Thread[2 * root.activeCount() + 1];
    for (int i = root.enumerate(threads) - 1; i >= 0; i--) {
      add(threads[i].getContextClassLoader());
    }
  }

  private void add(@Nullable ClassLoader loader) {
    if (loader != null) {
      found.add(loader);
    }
  }
}
