package dev.levelled.internal;

import static java.util.Objects.requireNonNull;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Companions;
import dev.levelled.internal.options.Limits;
import dev.levelled.internal.options.OptionsSource;
import dev.levelled.internal.options.RenderingOptions;
import dev.levelled.internal.options.SpelledArrays;
import dev.levelled.internal.output.Format;
import dev.levelled.internal.output.Warnings;
import dev.levelled.internal.shape.Search;
import dev.levelled.internal.shape.Secrecy;
import dev.levelled.internal.shape.Values;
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
    return Secrecy.mayPrintOtherObjects(value.getClass()) && !isOrHoldsLevelled(value);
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
    return Secrecy.isLevelledType(type);
  }

  /** Whether {@code type}, a supertype or its stand-in is {@code @Secret}. */
  public static boolean isSecretType(Class<?> type) {
    return Secrecy.isSecretType(type);
  }

  /** Whether an annotation or {@code levelled.secret.names} hides that member of {@code owner}. */
  public static boolean isSecretMember(Class<?> owner, String name) {
    return isSecretName(name) || Secrecy.hidesMember(owner, name);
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
    return renderDirectly(value, Values.AS_USUAL, Format.TEXT, detail).writer().take();
  }

  /** Returns the text of a statement's value, and reports its size to {@code listener}, if any. */
  public static String toString(
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      @Nullable RenderingListener listener) {
    Walk walk = renderArgument(value, Format.TEXT, detail, limits, arrays);
    return take(walk, value, listener);
  }

  /** Returns the JSON of {@code value}, within the configured limits. */
  public static String toJson(@Nullable Object value, LevelOfDetail detail) {
    return renderDirectly(value, Values.AS_USUAL, Format.JSON, detail).writer().take();
  }

  /** Returns the JSON of a statement's value, and reports its size to {@code listener}, if any. */
  public static String toJson(
      @Nullable Object value,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays,
      @Nullable RenderingListener listener) {
    Walk walk = renderArgument(value, Format.JSON, detail, limits, arrays);
    return take(walk, value, listener);
  }

  /** Returns the text of {@code value}, within {@code limits}. */
  public static String toString(@Nullable Object value, LevelOfDetail detail, Limits limits) {
    return renderWithin(limits, value, Format.TEXT, detail).writer().take();
  }

  /** Returns the JSON of {@code value}, within {@code limits}. */
  public static String toJson(@Nullable Object value, LevelOfDetail detail, Limits limits) {
    return renderWithin(limits, value, Format.JSON, detail).writer().take();
  }

  /** Appends the text of {@code value}, within the configured limits. */
  public static void appendTo(StringBuilder out, @Nullable Object value, LevelOfDetail detail) {
    requireNonNull(out, "out");
    renderDirectly(value, Values.AS_USUAL, Format.TEXT, detail).writer().moveTo(out);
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
    return renderDirectly(value, Values.BY_ANNOTATIONS, Format.TEXT, detail).writer().take();
  }

  /** What a replaced {@code toString()} returns; null if its original text is wanted. */
  public static @Nullable String replacedToString(Object self) {
    try {
      Walk caller = Walk.current();
      if (caller != null && caller.userMethods().wantsOriginalTextOf(self)) {
        return null;
      } else if (!isOrExtendsLevelledType(self.getClass())) {
        return withoutAnnotations(self.getClass());
      } else if (caller == null) {
        return replacedText(self, DetailScope.detailOr(options().toStringDetail()));
      }
      String text = replacedText(self, caller.detail());
      caller.userMethods().receivedReplacedText(text.length());
      return text;
    } catch (Throwable failure) { // The caller may have left too little stack.
      return threw(failure);
    }
  }

  /**
   * The processor saw annotations on {@code type}, and they are gone, so no field is safe to show.
   */
  private static String withoutAnnotations(Class<?> type) {
    Companions.noRenderer(
        type,
        "Its toString() was replaced, but its annotations, its stand-in or its $$Levelled class are"
            + " gone. If the jar is shrunk, as by ProGuard or maven-shade's minimizeJar, keep them;"
            + " or else rebuild from clean.");
    return ClassNames.nested(type) + "(" + Companions.NO_RENDERER + ")";
  }

  private static boolean isOrExtendsLevelledType(@Nullable Class<?> type) {
    return type != null && (isLevelledType(type) || isOrExtendsLevelledType(type.getSuperclass()));
  }

  private static String replacedText(Object self, LevelOfDetail detail) {
    return renderDirectly(self, Values.REPLACED, Format.TEXT, detail).writer().take();
  }

  /** The marker for a failure. It leaves out the message, which may hold data. */
  public static String threw(Throwable failure) {
    return Markers.threw(failure);
  }

  private static Walk renderDirectly(
      @Nullable Object value, RootWriter root, Format format, LevelOfDetail detail) {
    RenderingOptions options = options();
    Limits limits = options.limits(requireNonNull(detail, "detail"));
    return Walk.render(value, root, format, detail, limits, SpelledArrays.IN_CONTAINERS, options);
  }

  private static Walk renderWithin(
      Limits limits, @Nullable Object value, Format format, LevelOfDetail detail) {
    return Walk.render(
        value, Values.AS_USUAL, format, detail, limits, SpelledArrays.IN_CONTAINERS, options());
  }

  /** A map that would print whole without the scan is not cut because the scan masks an entry. */
  private static Walk renderArgument(
      @Nullable Object value,
      Format format,
      LevelOfDetail detail,
      Limits limits,
      SpelledArrays arrays) {
    RenderingOptions options = options();
    boolean whole = value != null && Search.findsOnlyByLastWords(value, options.secretNames());
    return Walk.render(
        value, Values.AS_USUAL, format, detail, whole ? NO_LIMITS : limits, arrays, options);
  }

  private static String take(
      Walk walk, @Nullable Object value, @Nullable RenderingListener listener) {
    String result = walk.writer().take();
    if (listener != null) {
      listener.rendered(value, result.length(), walk.wasCut());
    }
    return result;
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
