package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Knows the methods that pass a secret on: those of the JDK's text, containers and encodings, and a
 * few like them in common libraries. Any other method is taken to hide the secret, since that is
 * how people mask.
 */
final class Carriers {
  private static final Set<String> MAPS =
      TypeNames.words("java.util.Map java.util.Dictionary java.util.Map.Entry");

  /** With their subtypes in the JDK and Guava. */
  private static final Set<String> CARRYING_TYPES =
      TypeNames.words(
          """
          java.lang.CharSequence java.lang.Number java.lang.Boolean java.lang.Character
          java.lang.Iterable java.util.Map java.util.Map.Entry java.util.Iterator
          java.util.Arrays java.util.Collections java.util.Objects java.util.Optional
          java.util.StringJoiner java.util.Formatter java.util.HexFormat java.text.Format
          java.util.Base64.Encoder java.util.Base64.Decoder java.net.URLEncoder java.net.URLDecoder
          java.util.stream.BaseStream java.util.stream.Collectors java.util.function.Supplier
          java.util.concurrent.atomic.AtomicReference java.util.logging.LogRecord
          java.nio.ByteBuffer java.nio.charset.Charset java.io.StringWriter
          """);

  /** Other libraries' methods, as the class's simple name, a dot and the method's name. */
  private static final Pattern CARRYING_ELSEWHERE =
      Pattern.compile(
          "(Base64\\w*|Hex|BaseEncoding|UriUtils)\\.(en|de)code.*"
              + "|StringUtils\\.(trim.*|strip.*|join.*|default.*|lowerCase|upperCase)"
              + "|(Strings\\.nullToEmpty|Joiner\\.join|Lists\\.newArrayList|LogMessage\\.(of|format))"
              + "|(Parameterized|Formatted|StringFormatted|Simple|Object)Message\\.<init>");

  /** In any class of the JDK, these give the whole value in another form. */
  private static final Set<String> CONVERSIONS = TypeNames.words("clone format name getEncoded");

  /** The instance methods whose result contains their arguments. */
  private static final Set<String> JOINING =
      TypeNames.words(
          """
          concat formatted format append insert add encode encodeToString decode formatHex
          orElse orElseGet or collect
          """);

  /** These keep an argument in their receiver. */
  private static final Set<String> STORING =
      TypeNames.words(
          """
          append insert write format add addAll addFirst addLast offer offerFirst offerLast push
          put putAll putIfAbsent computeIfAbsent compute merge replace set setProperty setParameters
          """);

  private static final Set<String> EMPTYING = TypeNames.words("clear setLength delete");

  /** The primitive results that are the value itself, and not its length or a comparison. */
  private static final Pattern SAME_NUMBER = Pattern.compile("parse[A-Z].*|[a-z]+Value");

  /** Whoever cuts off more characters than this is masking, as in {@code card.substring(12)}. */
  private static final int LONGEST_PREFIX = 4;

  private Carriers() {}

  /** Whether {@code method} belongs to one of the texts, containers and encodings. */
  static boolean carries(ExecutableElement method) {
    return method.getEnclosingElement() instanceof TypeElement owner
        && (Supertypes.isJdk(owner) || TypeNames.ownerName(method).startsWith("com.google.common."))
        && TypeNames.isA(owner, CARRYING_TYPES);
  }

  static boolean isOfMap(ExecutableElement method) {
    return TypeNames.isA(method.getEnclosingElement(), MAPS);
  }

  /** The secrets in the result of {@code call}. */
  static Secrets result(Call call) {
    ExecutableElement method = call.method();
    Secrets arguments = call.argumentsFrom(0);
    if (!(method.getEnclosingElement() instanceof TypeElement owner)
        || (method.getReturnType().getKind().isPrimitive()
            && !SAME_NUMBER.matcher(call.name()).matches())) {
      return Secrets.NONE;
    } else if (CARRYING_ELSEWHERE.matcher(owner.getSimpleName() + "." + call.name()).matches()) {
      return arguments;
    } else if (!carries(method)) {
      if (TypeNames.ownerName(method).matches("java\\.net\\.UR[IL]") && call.receiver().isEmpty()) {
        return arguments;
      }
      boolean converts =
          call.name().equals("toString")
              || (Supertypes.isJdk(owner) && CONVERSIONS.contains(call.name()));
      return converts ? call.receiver() : Secrets.NONE;
    } else if (call.isConstructor() || call.isStatic()) {
      return ofConstructorOrStatic(call);
    }
    return isOfMap(method) ? ofMapMethod(call) : ofInstanceMethod(call);
  }

  private static Secrets ofConstructorOrStatic(Call call) {
    if (call.name().equals("requireNonNull")) {
      return call.argument(0);
    } else if (call.name().equals("singletonMap")
        || (isOfMap(call.method()) && Set.of("of", "entry").contains(call.name()))) {
      Secrets entries = Secrets.NONE;
      for (int key = 0; key < call.arguments().size(); key += 2) {
        entries = entries.and(entry(call, key));
      }
      return entries;
    }
    return call.argumentsFrom(0);
  }

  /** The secrets of a map entry whose key is the argument at {@code key}, and value the next. */
  private static Secrets entry(Call call, int key) {
    return call.argument(key).and(call.argument(key + 1).storedUnder(call.constant(key)));
  }

  private static Secrets ofMapMethod(Call call) {
    return switch (call.name()) {
      case "keySet", "getKey", "stringPropertyNames" -> call.receiver().keys();
      case "values", "getValue" -> call.receiver().at(null);
      case "get", "getProperty", "getOrDefault", "remove" ->
          call.receiver().at(call.constant(0)).and(call.argument(1));
      default -> call.receiver();
    };
  }

  private static Secrets ofInstanceMethod(Call call) {
    return switch (call.name()) {
      case "map", "flatMap", "mapToObj", "transform" -> call.lastArgument();
      case "split", "subSequence" -> Secrets.NONE;
      case "substring" -> dropsOnlyAPrefix(call) ? call.receiver() : Secrets.NONE;
      case "replace", "replaceAll", "replaceFirst" ->
          masks(call) ? call.lastArgument() : call.receiver().and(call.lastArgument());
      default ->
          JOINING.contains(call.name())
              ? call.receiver().and(call.argumentsFrom(0))
              : call.receiver();
    };
  }

  private static boolean dropsOnlyAPrefix(Call call) {
    return call.argumentTrees().size() == 1
        && (Syntax.name(call.argumentTrees().get(0)).equals("length")
            || (call.constant(0) instanceof Integer start && start <= LONGEST_PREFIX));
  }

  /** Whether a replacement takes the secret out, or covers it with stars or the like. */
  private static boolean masks(Call call) {
    int last = call.argumentTrees().size() - 1;
    return last > 0
        && (!call.argument(0).isEmpty()
            || Syntax.name(call.argumentTrees().get(last)).equals("repeat")
            || Masks.isMask(call.constant(last)));
  }

  /**
   * The secrets in the receiver of {@code call} afterwards, or null if the call leaves it alone.
   */
  static @Nullable Secrets receiverAfter(Call call) {
    if (call.isStatic()
        || !carries(call.method())
        || TypeNames.ownerName(call.method()).matches("java\\.lang\\.String|java\\.text\\..*")) {
      return null;
    }
    String name = call.name();
    boolean keyed = isOfMap(call.method()) && !name.equals("putAll");
    Secrets kept = call.receiver();
    if (keyed && Set.of("put", "setProperty", "replace", "remove").contains(name)) {
      kept = kept.without(call.constant(0));
    } else if (EMPTYING.contains(name) || (name.equals("replace") && masks(call))) {
      return Secrets.NONE;
    }
    if (!STORING.contains(name)) {
      return kept;
    }
    return kept.and((keyed ? entry(call, 0) : call.argumentsFrom(0)).via(call.step()));
  }

  /** The secrets in the first argument afterwards, or null if the call leaves it alone. */
  static @Nullable Secrets firstArgumentAfter(Call call) {
    return switch (call.name()) {
      case "fill" -> carries(call.method()) ? call.lastArgument() : null;
      case "addAll" ->
          TypeNames.ownerName(call.method()).equals("java.util.Collections")
              ? call.argument(0).and(call.argumentsFrom(1).via(call.step()))
              : null;
      default -> null;
    };
  }
}
