package dev.levelled.processor;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;
import static javax.tools.Diagnostic.Kind.WARNING;

import java.util.Locale;
import javax.tools.Diagnostic.Kind;

/**
 * Everything that the processor says. Short of an error, a tag is also a name for SuppressWarnings.
 */
enum Problem {
  UNKNOWN_FIELD(ERROR, "UnknownField", "%s has no field \"%s\". %s"),
  UNPRINTED_FIELD(
      ERROR,
      "UnknownField",
      "%s.%s never prints, because it is %s. Remove it here, or print it through a method with"
          + " @Detail."),

  OMITTED_AND_MARKED(ERROR, "Contradiction", "%s.%s has both @Omit and @%s. Remove one."),
  OMITTED_AND_LISTED(
      ERROR, "Contradiction", "%s.%s has @Omit but is listed in %s. Remove one or the other."),
  LISTED_TWICE(
      ERROR,
      "Contradiction",
      "%s.%s is listed in both brief and medium. Levels are cumulative: list it once, where it"
          + " should first show."),
  LISTED_AND_MARKED(
      ERROR, "Contradiction", "%s.%s has @Detail(%s) but is listed in %s. Keep one of them."),

  MISSING_ANNOTATION(
      ERROR,
      "MissingAnnotation",
      "@%3$s on %1$s.%2$s has no effect, because %1$s lacks @ToLevelledString. Add that to %1$s."),

  STATIC_MEMBER(
      ERROR, "UnusableMember", "%s.%s is static, and static members never print. Remove @%s."),
  INTERFACE_MEMBER(
      ERROR,
      "UnusableMember",
      "%s.%s belongs to an interface, and only classes are rendered. Move @%s to the class that"
          + " implements it."),
  TAKES_ARGUMENTS(
      ERROR,
      "UnusableMember",
      "%s.%s takes arguments, so it cannot be printed. Put @%s on a method that takes none."),
  RETURNS_NOTHING(
      ERROR,
      "UnusableMember",
      "%s.%s returns nothing, so it cannot be printed. Put @%s on a method that returns a value."),
  SECRET_WITHOUT_DETAIL(
      ERROR,
      "UnusableMember",
      "@%3$s on the method %1$s.%2$s masks nothing, because fields are read directly. Move it to"
          + " the field, or add @Detail to print the method's result."),
  DETAIL_NONE(
      ERROR,
      "UnusableMember",
      "%s.%s has @Detail(NONE), but NONE prints no members. Use BRIEF, MEDIUM or ALL, or @Omit to"
          + " hide a field."),
  NEGATIVE_KEEP_LAST(
      ERROR,
      "UnusableMember",
      "%s has keepLast = %s. Use 0 to reveal nothing, or a larger number."),

  NOT_A_CLASS(
      ERROR,
      "UnusableType",
      "%s is not a class, record or enum, so it has no fields to print. Use @ToLevelledString for"
          + " each class that implements it."),
  NO_STAND_IN_FOR(
      ERROR,
      "UnusableType",
      "\"of\" names %s, whose fields cannot be read. Name a class that is not part of the JDK."),
  ALREADY_ANNOTATED(
      ERROR,
      "UnusableType",
      "\"of\" names %s, which has @ToLevelledString itself. Remove one or the other."),

  UNRESOLVED_TYPE(
      ERROR,
      "UnresolvedType",
      "%s has no renderer, because %s was never resolved. Fix the compiler's other errors first."),
  CANNOT_WRITE(
      ERROR,
      "CannotWrite",
      "The renderer for %s was not written (%s). Check that no class has two stand-ins, and rebuild"
          + " from clean."),

  LEAKING_TO_STRING(
      WARNING,
      "LeakingToString",
      "The toString() that %s writes for %s prints %s unmasked. Add: @Override public String"
          + " toString() { return %s; }"),
  UNMASKED_CREDENTIAL(
      WARNING,
      "UnmaskedCredential",
      "%s.%s is named like a credential, and prints in full. Add @Secret or @Omit, or"
          + " @SuppressWarnings(\"UnmaskedCredential\") if it is harmless."),

  EXCLUDED_FROM_LOMBOK(
      NOTE,
      "ExcludedFromLombok",
      "%s.%s is left out of Lombok's toString(), but prints at ALL. Add @Omit or @Secret to hide it, or @Detail(ALL) if it may show.");

  private final Kind kind;
  private final String tag;
  private final String template;

  Problem(Kind kind, String tag, String template) {
    this.kind = kind;
    this.tag = tag;
    this.template = template;
  }

  Kind kind() {
    return kind;
  }

  String tag() {
    return tag;
  }

  String message(Object... arguments) {
    return "[" + tag + "] " + String.format(Locale.ROOT, template, arguments);
  }
}
