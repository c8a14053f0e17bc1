package dev.levelled.internal;

import static java.util.Objects.requireNonNull;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.output.Warnings;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The engine's entry points. They are re-entrant, and nothing that a value does escapes them. */
public final class Rendering {
  private Rendering() {}

  /**
   * Whether a back end must not be given {@code value} as it is. A container is searched up to its
   * first levelled object; one that cannot be searched to its end counts as holding one.
   */
  public static boolean isOrHoldsLevelled(@Nullable Object value) {
    return Search.finds(value);
  }

  /** Returns the text of {@code value}. */
  public static String toString(@Nullable Object value, LevelOfDetail detail, Limits limits) {
    Walk walk = Walk.ofThisThread();
    return walk.text().take(walk.render(value, detail, limits, false));
  }

  /** Returns the text of {@code value}, and reports its size to {@code listener}, if any. */
  public static String toString(
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      @Nullable RenderingListener listener) {
    Walk walk = Walk.ofThisThread();
    return walk.text().take(render(walk, value, detail, limits, listener));
  }

  /** Appends the text of {@code value}, and reports its size to {@code listener}, if any. */
  public static void appendTo(
      StringBuilder out,
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      @Nullable RenderingListener listener) {
    requireNonNull(out, "out");
    Walk walk = Walk.ofThisThread();
    walk.text().moveTo(out, render(walk, value, detail, limits, listener));
  }

  private static int render(
      Walk walk,
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      @Nullable RenderingListener listener) {
    int cuts = walk.cuts;
    int start = walk.render(value, detail, limits, false);
    if (listener != null) {
      listener.rendered(value, walk.text().length() - start, walk.cuts != cuts);
    }
    return start;
  }

  /** What a replaced {@code toString()} returns; null if its original text is wanted. */
  @SuppressWarnings("ReferenceEquality")
  public static @Nullable String replacedToString(Object self) {
    try {
      Walk walk = Walk.ofThisThread();
      if (walk.revealing == self) {
        return null;
      }
      LevelOfDetail detail =
          walk.isRendering() ? walk.detail() : Configured.SOURCE.options().toStringDetail();
      return toString(self, detail, limits(detail));
    } catch (Throwable failure) {
      return threw(failure);
    }
  }

  /** Appends the text of {@code value}. */
  public static void appendTo(
      StringBuilder out, @Nullable Object value, LevelOfDetail detail, Limits limits) {
    requireNonNull(out, "out");
    Walk walk = Walk.ofThisThread();
    walk.text().moveTo(out, walk.render(value, detail, limits, false));
  }

  /** Returns the text that {@code value}'s annotations describe, past any hand-written method. */
  public static String byAnnotations(Object value, LevelOfDetail detail) {
    Walk walk = Walk.ofThisThread();
    return walk.text().take(walk.render(value, detail, limits(detail), true));
  }

  /** The marker for a failure. It leaves out the message, which may hold data. */
  public static String threw(Throwable failure) {
    return "<threw " + ClassNames.simple(failure.getClass()) + ">";
  }

  /** The limits for a call that brings none of its own. */
  public static Limits limits(LevelOfDetail detail) {
    return Configured.SOURCE.options().limits(requireNonNull(detail, "detail"));
  }

  /** Loaded on first use, since the source itself depends on this package. */
  private static final class Configured {
    static final OptionsSource SOURCE = load();

    private static OptionsSource load() {
      try {
        return ServiceLoader.load(OptionsSource.class, OptionsSource.class.getClassLoader())
            .findFirst()
            .orElse(() -> RenderingOptions.DEFAULTS);
      } catch (ServiceConfigurationError | LinkageError e) {
        Warnings.warn(
            "The settings did not load ("
                + e
                + "), so the default limits apply. Use one version of every Levelled module.");
        return () -> RenderingOptions.DEFAULTS;
      }
    }
  }
}
