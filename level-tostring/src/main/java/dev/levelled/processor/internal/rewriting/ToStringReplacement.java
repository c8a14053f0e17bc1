package dev.levelled.processor.internal.rewriting;

import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.MemberAnnotations;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import dev.levelled.spi.GeneratedToString;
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
  private final ClassOutput output;
  private final OwnStandIns standIns;
  private final boolean on;
  private final @Nullable String compilerObstacle;

  public ToStringReplacement(ProcessingEnvironment environment, ClassOutput output, boolean javac) {
    this.environment = environment;
    this.output = output;
    this.standIns = new OwnStandIns(environment.getElementUtils(), output);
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

  /**
   * The class whose {@code toString()} the annotations of {@code type} decide: the class that it
   * stands in for, if that belongs to this module, and otherwise {@code type} itself.
   */
  public TypeElement subjectOf(TypeElement type) throws UnresolvedTypeException {
    Declaration declaration = Declaration.on(type);
    TypeElement described = declaration == null ? null : declaration.standsInFor();
    if (described == null || !output.holds(described)) {
      return type;
    }
    standIns.add(type, described);
    return described;
  }

  /** Warns if the option asks for the subject of {@code type} and cannot have it. */
  public void reportObstacle(TypeElement type, ProblemReport report)
      throws UnresolvedTypeException {
    // A class with a stand-in is often generated, so the warning belongs on the stand-in.
    TypeElement subject = subjectOf(type);
    Obstacle obstacle =
        on && covers(subject) && standIns.hiding(type) == null ? obstacle(subject) : null;
    if (obstacle != null) {
      report.add(
          obstacle.problem,
          type,
          Supertypes.nestedName(subject),
          obstacle.cause,
          ToStringMethod.cure(subject));
    }
  }

  boolean isSerializable(TypeElement type) {
    return isSubtype(type, "java.io.Serializable");
  }

  /** Whether annotations speak for {@code type}, and do not tell it to keep its own text. */
  private boolean covers(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    Declaration declaration = Declaration.on(type);
    if ((type.getKind().isInterface() && ValueTypes.generatorOf(type) == null)
        || lineage.stream().anyMatch(each -> each.getKind() == ElementKind.ENUM)) {
      return false;
    } else if (declaration != null) {
      return !declaration.isStandIn() && !keepsToString(type);
    }
    TypeElement standIn = standIns.hiding(type);
    if (standIn != null) {
      return !keepsToString(standIn);
    }
    TypeElement valueType = ValueTypes.implementedBy(type);
    if (valueType != null && Declaration.own(valueType) != null) {
      return replaces(valueType) || wouldHelp(valueType);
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
    TypeElement declarer = ToStringMethod.declarer(type);
    if (!declarer.equals(type)
        && ToStringMethod.is(Modifier.FINAL, declarer)
        && !covers(declarer)) {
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
        : new Obstacle(problem, "its module does not read level-api 0.3.0 or later");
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
    String name = GeneratedToString.class.getName();
    return (module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
        != null;
  }
}
