package dev.levelled.internal.walk;

import java.lang.ref.WeakReference;

/**
 * An object that each thread reuses. It is held weakly, so that a pooled thread keeps nothing of
 * this class loader's alive between calls.
 */
public abstract class PerThread<T> {
  @SuppressWarnings("ThreadLocalUsage") // Each instance is itself a constant.
  private final ThreadLocal<WeakReference<T>> references = new ThreadLocal<>();

  /** Makes the object, the first time and whenever it has been collected. */
  protected abstract T create();

  /** The calling thread's object. */
  public final T get() {
    WeakReference<T> reference = references.get();
    T object = reference == null ? null : reference.get();
    if (object == null) {
      object = create();
      references.set(new WeakReference<>(object));
    }
    return object;
  }
}
