package dev.levelled.processor.internal.rewriting;

import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.MemberAnnotations;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.spi.ReplacedToString;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code -Alevelled.toString}: whose {@code toString()} it replaces, and where it can.
 */
public final class ToStringReplacement {
  private record Obstacle(Problem problem, String cause) {}

  private final ProcessingEnvironment environment;
  private final boolean on;
  private final @Nullable String compilerObstacle;

  public ToStringReplacement(ProcessingEnvironment environment, boolean javac) {
    this.environment = environment;
    String given = environment.getOptions().getOrDefault(OptionProcessor.TO_STRING, "keep");
    String value = given == null ? "" : given.strip().toLowerCase(Locale.ROOT);
    on = value.equals("replace");
    if (!on && !value.equals("keep")) {
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, Problem.UNKNOWN_OPTION_VALUE.message(value));
    }
    if (environment.getOptions().containsKey("kapt.kotlin.generated")) {
      compilerObstacle = "kapt writes no class files";
    } else {
      compilerObstacle = javac ? null : "only javac lets a processor change class files";
    }
  }

  /** Whether the option is on, under a compiler that lets it work. */
  public boolean isActive() {
    return on && compilerObstacle == null;
  }

  /** Whether it would be of use to suggest the option for {@code type}. */
  public boolean wouldHelp(TypeElement type) throws UnresolvedTypeException {
    return !on && covers(type) && obstacle(type) == null;
  }

  public boolean replaces(TypeElement type) throws UnresolvedTypeException {
    return on && covers(type) && obstacle(type) == null;
  }

  /** Warns if the option asks for {@code type} and cannot have it. */
  public void reportObstacle(TypeElement type, ProblemReport report)
      throws UnresolvedTypeException {
    Obstacle obstacle = on && covers(type) ? obstacle(type) : null;
    if (obstacle != null) {
      report.add(
          obstacle.problem,
          type,
          Supertypes.nestedName(type),
          obstacle.cause,
          ToStringMethod.cure(type));
    }
  }

  boolean isSerializable(TypeElement type) {
    return isSubtype(type, "java.io.Serializable");
  }

  /** The nearest class that declares the {@code toString()} of {@code type}. */
  static TypeElement declarerOfToString(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    int index = lineage.size() - 1;
    while (index > 0 && OwnMembers.method(lineage.get(index), "toString") == null) {
      index--;
    }
    return lineage.get(index);
  }

  static boolean toStringIs(Modifier modifier, TypeElement declarer) {
    Element method = OwnMembers.method(declarer, "toString");
    return method != null && method.getModifiers().contains(modifier);
  }

  /** An annotated class, a secret one or a secret's subtype, unless it is told to keep its own. */
  private static boolean covers(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    Declaration declaration = Declaration.on(type);
    if (type.getKind().isInterface()
        || lineage.stream().anyMatch(each -> each.getKind() == ElementKind.ENUM)) {
      return false;
    } else if (declaration != null) {
      return !declaration.isStandIn() && !keepsToString(type);
    }
    // An unannotated subclass has no place to say keepToString, so it follows its ancestors.
    return Supertypes.secrecy(type.asType()).isSecret()
        && (MemberAnnotations.on(type).isSecret()
            || lineage.stream().noneMatch(ToStringReplacement::keepsToString));
  }

  private static boolean keepsToString(TypeElement type) {
    AnnotationUse use = AnnotationUse.of(ToLevelledString.class, type);
    return use != null && use.isTrue("keepToString");
  }

  private @Nullable Obstacle obstacle(TypeElement type) throws UnresolvedTypeException {
    TypeElement declarer = declarerOfToString(type);
    if (!declarer.equals(type) && toStringIs(Modifier.FINAL, declarer) && !covers(declarer)) {
      return new Obstacle(Problem.TO_STRING_IS_FINAL, Supertypes.nestedName(declarer));
    }
    String valueUse = valueUse(type);
    if (valueUse != null) {
      return new Obstacle(Problem.TO_STRING_IS_A_VALUE, valueUse);
    }
    Problem problem =
        ToStringMethod.isHandWritten(type) ? Problem.NOT_CHECKED : Problem.NOT_REPLACED;
    if (compilerObstacle != null) {
      return new Obstacle(problem, compilerObstacle);
    }
    return canCallTheLibrary(type)
        ? null
        : new Obstacle(problem, "its module does not read level-api 0.2.0 or later");
  }

  /** Why the program itself may depend on the text: a replaced password would equal any other. */
  private @Nullable String valueUse(TypeElement type) throws UnresolvedTypeException {
    if (isSubtype(type, "java.lang.CharSequence")) {
      return "it is a CharSequence";
    }
    for (TypeElement each : Supertypes.classChain(type)) {
      Element method = OwnMembers.method(each, "toString");
      if (method != null
          && AnnotationUse.of("com.fasterxml.jackson.annotation.JsonValue", method) != null) {
        return "it has @JsonValue";
      }
    }
    return null;
  }

  private boolean isSubtype(TypeElement type, String supertype) {
    return environment
        .getTypeUtils()
        .isSubtype(type.asType(), environment.getElementUtils().getTypeElement(supertype).asType());
  }

  private boolean canCallTheLibrary(TypeElement type) {
    Elements elements = environment.getElementUtils();
    ModuleElement module = elements.getModuleOf(type);
    String name = ReplacedToString.class.getName();
    return (module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
        != null;
  }
}
