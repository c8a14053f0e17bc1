package dev.levelled.processor.internal.rewriting;

import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.dataclasses.DataClasses;
import dev.levelled.processor.internal.dataclasses.ListedPackages;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.MemberAnnotations;
import dev.levelled.processor.internal.model.OwnStandIns;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code -Alevelled.toString}: whose {@code toString()} it replaces, and where it can.
 */
public final class ToStringReplacement {
  /** The option's name. */
  public static final String OPTION = "levelled.toString";

  private record Obstacle(Problem problem, String cause) {}

  private final ClassOutput output;
  private final OwnStandIns standIns;
  private final DataClasses dataClasses;

  /** Tells the classes for which the options ask for replacement. */
  private final Predicate<TypeElement> askedFor;

  private final @Nullable String compilerObstacle;

  public ToStringReplacement(
      ProcessingEnvironment environment,
      ClassOutput output,
      OwnStandIns standIns,
      DataClasses dataClasses,
      boolean javac) {
    this.output = output;
    this.standIns = standIns;
    this.dataClasses = dataClasses;
    this.askedFor = readOptions(environment);
    if (environment.getOptions().containsKey("kapt.kotlin.generated")) {
      compilerObstacle = "kapt writes no class files";
    } else {
      compilerObstacle = javac ? null : "only javac lets a processor change class files";
    }
  }

  /** Where the option is not given, the packages of {@code -Alevelled.packages} are replaced. */
  private static Predicate<TypeElement> readOptions(ProcessingEnvironment environment) {
    if (!environment.getOptions().containsKey(OPTION)) {
      return new ListedPackages(environment)::include;
    }
    String given = environment.getOptions().get(OPTION);
    String value = given == null ? "" : given.strip().toLowerCase(Locale.ROOT);
    if (!value.equals("replace") && !value.equals("keep")) {
      Problem.UNKNOWN_OPTION_VALUE.printTo(environment.getMessager(), value);
    }
    return type -> value.equals("replace");
  }

  /** Why this compiler can replace nothing; null if it can. */
  public @Nullable String compilerObstacle() {
    return compilerObstacle;
  }

  /** Whether the options ask for {@code type}, under a compiler that lets them work. */
  public boolean isActiveFor(TypeElement type) {
    return compilerObstacle == null && askedFor.test(type);
  }

  /** Whether it would be of use to suggest the option for {@code type}. */
  public boolean wouldHelp(TypeElement type) throws UnresolvedTypeException {
    return !askedFor.test(type) && covers(type) && obstacle(type) == null;
  }

  public boolean replaces(TypeElement type) throws UnresolvedTypeException {
    return askedFor.test(type) && covers(type) && obstacle(type) == null;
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
    // All data classes share one warning.
    boolean reportedElsewhere = standIns.hiding(type) != null || dataClasses.find(type) != null;
    Obstacle obstacle =
        askedFor.test(subject) && covers(subject) && !reportedElsewhere ? obstacle(subject) : null;
    if (obstacle != null) {
      report.add(
          obstacle.problem,
          type,
          Supertypes.nestedName(subject),
          obstacle.cause,
          ToStringMethod.cure(subject));
    }
  }

  /** Whether {@code type} prints levelled, and is not told to keep its own text. */
  private boolean covers(TypeElement type) throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    Declaration declaration = Declaration.on(type);
    if ((type.getKind().isInterface() && ValueTypes.generatorOf(type) == null)
        || lineage.stream().anyMatch(each -> each.getKind() == ElementKind.ENUM)) {
      return false;
    } else if (declaration != null) {
      return !declaration.isStandIn() && !Declaration.keepsToString(type);
    }
    if (dataClasses.find(type) != null) {
      return true;
    }
    TypeElement standIn = standIns.hiding(type);
    if (standIn != null) {
      return !Declaration.keepsToString(standIn);
    }
    TypeElement valueType = ValueTypes.implementedBy(type);
    if (valueType != null && Declaration.own(valueType) != null) {
      return replaces(valueType) || wouldHelp(valueType);
    }
    // An unannotated subclass has no place to say keepToString, so it follows its ancestors.
    return Supertypes.secrecy(type.asType()).isSecret()
        && (MemberAnnotations.on(type).isSecret()
            || lineage.stream().noneMatch(Declaration::keepsToString));
  }

  private @Nullable Obstacle obstacle(TypeElement type) throws UnresolvedTypeException {
    TypeElement declarer = ToStringMethod.declarer(type);
    if (!declarer.equals(type)
        && ToStringMethod.is(Modifier.FINAL, declarer)
        && !covers(declarer)) {
      return new Obstacle(Problem.TO_STRING_IS_FINAL, Supertypes.nestedName(declarer));
    }
    String valueUse = ToStringMethod.useAsValue(type);
    if (valueUse != null) {
      return new Obstacle(Problem.TO_STRING_IS_A_VALUE, valueUse);
    }
    Problem problem =
        ToStringMethod.isHandWritten(type) ? Problem.NOT_CHECKED : Problem.NOT_REPLACED;
    if (compilerObstacle != null) {
      return new Obstacle(problem, compilerObstacle);
    }
    return output.readsLibrary(type)
        ? null
        : new Obstacle(problem, "its module does not read level-api 0.3.0 or later");
  }
}
