package dev.levelled.compiler.internal.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at first use, without a lock: racing threads may each compute it. */
public final class Lazy<V> {
  private final Supplier<V> compute;
  private volatile @Nullable V value;

  public Lazy(Supplier<V> compute) {
    this.compute = compute;
  }

  public V get() {
    V known = value;
    if (known == null) {
      known = compute.get();
      value = known;
    }
    return known;
  }
}
