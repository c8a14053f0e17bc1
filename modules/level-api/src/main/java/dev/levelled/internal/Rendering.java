package dev.levelled.internal;

import static java.util.Objects.requireNonNull;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import dev.levelled.internal.output.Warnings;
import dev.levelled.internal.shape.LevelledTypes;
import dev.levelled.internal.shape.Roots;
import dev.levelled.internal.shape.Search;
import dev.levelled.internal.walk.Markers;
import dev.levelled.internal.walk.RootWriter;
import dev.levelled.internal.walk.Walk;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The engine's entry points. They are re-entrant, and nothing that a value does escapes them. */
public final class Rendering {
  private static final Limits NO_LIMITS =
      new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Limits.MAX_DEPTH, Integer.MAX_VALUE);

  private Rendering() {}

  /**
   * Whether a back end must not be given {@code value} as it is. A container is searched up to its
   * first levelled object or secret name; one that cannot be searched to its end counts as holding
   * one.
   */
  public static boolean isOrHoldsLevelled(@Nullable Object value) {
    return value != null && !(value instanceof String) && Search.finds(value, Configured.SOURCE);
  }

  /**
   * Whether a back end would print {@code value} by methods that may call a replaced {@code
   * toString()}: it is neither levelled nor one of the JDK's simple values.
   */
  public static boolean mayReachReplacedToString(Object value) {
    return LevelledTypes.mayPrintOtherObjects(value.getClass()) && !isOrHoldsLevelled(value);
  }

  /** The class of the first levelled object inside the container {@code value}; or else null. */
  public static @Nullable Class<?> levelledClassInside(Object value) {
    return Search.firstClassInside(value);
  }

  /**
   * Whether every instance of {@code type} prints levelled, whatever it holds: the class is
   * annotated, secret or hand-written, has a stand-in, hides a member, or is a proxy of such a one.
   */
  public static boolean isLevelledType(Class<?> type) {
    return LevelledTypes.isLevelled(type);
  }

  /** Whether {@code type}, a supertype or its stand-in is {@code @Secret}. */
  public static boolean isSecretType(Class<?> type) {
    return LevelledTypes.isSecret(type);
  }

  /** Whether an annotation or {@code levelled.secret.names} hides that member of {@code owner}. */
  public static boolean isSecretMember(Class<?> owner, String name) {
    return isSecretName(name) || LevelledTypes.hidesMember(owner, name);
  }

  /** Whether {@code levelled.secret.names} masks members and map keys called {@code name}. */
  public static boolean isSecretName(String name) {
    return options().secretNames().contains(name);
  }

  /** Whether anything is masked by name, through {@code levelled.secret.names} or the scan. */
  public static boolean hasSecretNames() {
    return !options().secretNames().isEmpty();
  }

  /** Returns the text of {@code value}, within the configured limits. */
  public static String toString(@Nullable Object value, LevelOfDetail detail) {
    return text(value, Roots.AS_USUAL, detail);
  }

  /** Returns the JSON of {@code value}, within the configured limits. */
  public static String toJson(@Nullable Object value, LevelOfDetail detail) {
    return renderDirectly(value, Roots.AS_USUAL, Format.JSON, detail).writer().take();
  }

  /** Returns the text or JSON of a statement's value, and tells any listener its size. */
  public static String render(
      @Nullable Object value,
      Format format,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      @Nullable RenderingListener listener) {
    Walk walk = renderArgument(value, format, detail, limits, arrays);
    String result = walk.writer().take();
    if (listener != null) {
      listener.rendered(value, result.length(), walk.wasCut());
    }
    return result;
  }

  /** Appends the text of {@code value}, within the configured limits. */
  public static void appendTo(StringBuilder out, @Nullable Object value, LevelOfDetail detail) {
    requireNonNull(out, "out");
    renderDirectly(value, Roots.AS_USUAL, Format.TEXT, detail).writer().moveTo(out);
  }

  /** Appends the text of a statement's value, and reports its size to {@code listener}, if any. */
  public static void appendTo(
      StringBuilder out,
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      @Nullable RenderingListener listener) {
    Walk walk = renderArgument(value, Format.TEXT, detail, limits, arrays);
    int characters = walk.writer().length();
    walk.writer().moveTo(out);
    if (listener != null) {
      listener.rendered(value, characters, walk.wasCut());
    }
  }

  /** Returns the text that {@code value}'s annotations describe, past any hand-written method. */
  public static String byAnnotations(Object value, LevelOfDetail detail) {
    return text(value, Roots.BY_ANNOTATIONS, detail);
  }

  /** What a replaced {@code toString()} returns; null if its original text is wanted. */
  public static @Nullable String replacedToString(Object self) {
    try {
      Walk caller = Walk.current();
      if (caller == null) {
        return text(self, Roots.REPLACED, DetailScope.detailOr(options().toStringDetail()));
      } else if (caller.userMethods().wantsOriginalTextOf(self)) {
        return null;
      }
      String text = text(self, Roots.REPLACED, caller.detail());
      caller.userMethods().receivedReplacedText(text.length());
      return text;
    } catch (Throwable failure) { // The caller may have left too little stack.
      return threw(failure);
    }
  }

  /** The marker for a failure. It leaves out the message, which may hold data. */
  public static String threw(Throwable failure) {
    return Markers.threw(failure);
  }

  private static String text(@Nullable Object value, RootWriter root, LevelOfDetail detail) {
    return renderDirectly(value, root, Format.TEXT, detail).writer().take();
  }

  /** Renders for a call that is no statement's, and so has the configured limits. */
  private static Walk renderDirectly(
      @Nullable Object value, RootWriter root, Format format, LevelOfDetail detail) {
    RenderingOptions options = options();
    Limits limits = options.limits(requireNonNull(detail, "detail"));
    return Walk.render(value, root, format, detail, limits, SpelledArrays.IN_CONTAINERS, options);
  }

  /**
   * Renders a statement's value. A map that is here only because the scan masks one of its entries
   * has no limits, since the back end would otherwise have printed all of it.
   */
  private static Walk renderArgument(
      @Nullable Object value,
      Format format,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays) {
    RenderingOptions options = options();
    boolean whole = value != null && Search.findsOnlyByLastWords(value, options.secretNames());
    return Walk.render(
        value, Roots.AS_USUAL, format, detail, whole ? NO_LIMITS : limits, arrays, options);
  }

  private static RenderingOptions options() {
    return Configured.SOURCE.options();
  }

  /** Loaded on first use, since the source itself depends on this package. */
  private static final class Configured {
    static final OptionsSource SOURCE = load();

    private static OptionsSource load() {
      try {
        for (OptionsSource source :
            ServiceLoader.load(OptionsSource.class, OptionsSource.class.getClassLoader())) {
          return source;
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        Warnings.warn(
            "The settings did not load ("
                + e
                + "), so the defaults apply. Use one version of every Levelled module.");
      }
      return new StandaloneOptions();
    }
  }
}
