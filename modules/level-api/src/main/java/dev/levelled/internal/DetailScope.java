package dev.levelled.internal;

import dev.levelled.LevelOfDetail;
import org.jspecify.annotations.Nullable;

/**
 * The time during which a back end formats one statement. Meanwhile every replaced {@code
 * toString()} on the thread uses that statement's detail, however the back end comes to call it.
 */
public final class DetailScope {
  /** For a statement whose detail is the one that {@code toString()} has anyway. */
  public static final DetailScope UNCHANGED = new DetailScope(null, false);

  /** Null between statements, so that a pooled thread keeps no class of this library alive. */
  private static final ThreadLocal<@Nullable LevelOfDetail> CURRENT = new ThreadLocal<>();

  private static final DetailScope OUTERMOST = new DetailScope(null, true);

  private final @Nullable LevelOfDetail outer;
  private final boolean restores;

  private DetailScope(@Nullable LevelOfDetail outer, boolean restores) {
    this.outer = outer;
    this.restores = restores;
  }

  /** Starts a scope, which the same thread must close. */
  public static DetailScope open(LevelOfDetail detail) {
    LevelOfDetail outer = CURRENT.get();
    CURRENT.set(detail);
    return outer == null ? OUTERMOST : new DetailScope(outer, true);
  }

  /** Ends this scope. */
  public void close() {
    if (restores) {
      CURRENT.set(outer);
    }
  }

  /** The detail of this thread's innermost scope, or {@code usual} if it has none. */
  static LevelOfDetail detailOr(LevelOfDetail usual) {
    LevelOfDetail detail = CURRENT.get();
    return detail != null ? detail : usual;
  }
}
