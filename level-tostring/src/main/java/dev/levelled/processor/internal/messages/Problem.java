package dev.levelled.processor.internal.messages;

import static javax.tools.Diagnostic.Kind.ERROR;
import static javax.tools.Diagnostic.Kind.NOTE;
import static javax.tools.Diagnostic.Kind.WARNING;

import java.util.Locale;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the processor says. {@code @SuppressWarnings} with its tag silences a warning or
 * note.
 */
public enum Problem {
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
  OMITTED_METHOD(
      ERROR,
      "UnusableMember",
      "@%3$s on the method %1$s.%2$s hides nothing, because fields are read directly. Move it to the"
          + " field."),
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
  UNKNOWN_OPTION_VALUE(
      ERROR, "UnknownOption", "-Alevelled.toString is \"%s\". Use keep or replace."),

  LEAKING_TO_STRING(
      WARNING,
      "LeakingToString",
      "The toString() that %s writes for %s prints %s unmasked. Add: %s"),
  READS_SECRET(WARNING, "LeakingToString", "The toString() of %s reads the secret %s. Make it: %s"),
  READS_OTHERS_SECRET(
      WARNING,
      "LeakingToString",
      "The toString() of %s reads the secret %s. Leave that out, or print the object that holds it."),
  LEAKING_BUILDER(
      WARNING,
      "LeakingToString",
      "The toString() of the builder that Lombok writes for %1$s prints %2$s unmasked. Compile with"
          + " javac and -Alevelled.toString=replace, or declare the builder class yourself, with"
          + " only a toString() in it."),
  NOT_REPLACED(
      WARNING,
      "ToStringNotReplaced",
      "-Alevelled.toString=replace has no effect on %s, because %s. Add: %s"),
  NOT_CHECKED(
      WARNING,
      "ToStringNotReplaced",
      "-Alevelled.toString=replace has no effect on %s, because %s. Make sure that it has: %s Then"
          + " add @SuppressWarnings(\"ToStringNotReplaced\")."),
  TO_STRING_IS_FINAL(
      WARNING,
      "ToStringNotReplaced",
      "-Alevelled.toString=replace has no effect on %s, because the one in %s is final. Remove that"
          + " modifier, or say @ToLevelledString(keepToString = true)."),
  TO_STRING_IS_A_VALUE(
      WARNING,
      "ToStringNotReplaced",
      "%s keeps its toString(), because %s, and so the text is its value. Say so with"
          + " @ToLevelledString(keepToString = true), and log it only as an argument."),
  NO_CLASS_FILES(
      WARNING,
      "ToStringNotReplaced",
      "-Alevelled.toString=replace had no effect, because this run of javac wrote no class files. If"
          + " it has -proc:only, give the processor and the option to the run that compiles, or add"
          + " to each class: @Override public String toString() { return Levelled.toString(this,"
          + " LevelOfDetail.BRIEF); }"),
  CANNOT_REWRITE(
      WARNING,
      "ToStringNotReplaced",
      "The toString() of %s was not replaced, because %s. Such a class prints unmasked when it is"
          + " concatenated. Build with Maven or Gradle (in IntelliJ IDEA, delegate the build to"
          + " them) and the newest level-tostring."),
  OLD_RELEASE(
      WARNING,
      "OldRelease",
      "These sources are compiled for Java %s, but Levelled needs Java 17 or later to run. Compile"
          + " with --release 17, as in <maven.compiler.release>17</maven.compiler.release>."),
  UNMASKED_CREDENTIAL(
      WARNING,
      "UnmaskedCredential",
      "%s.%s is named like a credential, and prints in full. Add @Secret or @Omit, or"
          + " @SuppressWarnings(\"UnmaskedCredential\") if it is harmless."),

  LEAKS_SECRET(
      WARNING,
      "LeakingValue",
      "The secret %s reaches %s. Log the %s instead, which prints it masked, or leave the value"
          + " out."),
  LEAKS_CREDENTIAL(
      WARNING,
      "LeakingValue",
      "%s is named like a credential, and reaches %s. Leave it out, or log an object that holds it"
          + " as @Secret instead. If it is harmless, add @SuppressWarnings(\"LeakingValue\")."),
  LEAKS_NOT_CHECKED(
      NOTE,
      "LeakingValue",
      "This code was not checked for leaking values (%s). Read its log calls yourself, and add"
          + " @SuppressWarnings(\"LeakingValue\")."),
  LEAKS_OPTION_UNKNOWN(
      ERROR, "UnknownOption", "-Alevelled.leaks is \"%s\". Use warn, error or off."),

  DATA_CLASSES_NOT_REPLACED(
      WARNING,
      "ToStringNotReplaced",
      "-Alevelled.packages replaces no toString() here, because %s. Records and generated methods are"
          + " levelled as log arguments, but print unmasked when concatenated, and a class with a"
          + " hand-written toString() is left alone. Compile Java sources with javac to get both."),
  EMPTY_PACKAGE(
      WARNING, "EmptyPackage", "-Alevelled.packages names \"%s\", which holds no class. %s"),

  DATA_CLASSES(
      NOTE,
      "DataClasses",
      "Classes levelled: %s. Members masked: %s. Left with their own toString(): %s, of which %s"
          + " hold a credential. The report is %s"),
  HIDDEN_ELSEWHERE(
      NOTE,
      "HiddenElsewhere",
      "%s.%s is %s, but prints at ALL. Add @Omit or @Secret to hide it, or @Detail(ALL) if it may"
          + " show.");

  private final Kind kind;
  private final String tag;
  private final String template;

  Problem(Kind kind, String tag, String template) {
    this.kind = kind;
    this.tag = tag;
    this.template = template;
  }

  public Kind kind() {
    return kind;
  }

  public String tag() {
    return tag;
  }

  /** Prints this problem of the whole build, which has no place in the sources. */
  public void printTo(Messager messager, @Nullable Object... arguments) {
    messager.printMessage(kind, message(arguments));
  }

  public String message(@Nullable Object... arguments) {
    return "[" + tag + "] " + String.format(Locale.ROOT, template, arguments);
  }
}
