package dev.levelled.processor.internal.dataclasses;

import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.dataclasses.LeftAlone.Text;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.OwnStandIns;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Decides which classes of one compilation are data classes, and tells the user. */
public final class DataClasses {
  private final ProcessingEnvironment environment;
  private final ListedPackages packages;
  private final ClassOutput output;
  private final OwnStandIns standIns;
  private final Listings listings;
  private final PlainGetters getters;
  private final Set<String> compiledPackages = new HashSet<>();

  /** By binary name, because javac makes the elements anew in each round. */
  private final Map<String, Decision> decisions = new HashMap<>();

  public DataClasses(
      ProcessingEnvironment environment,
      ListedPackages packages,
      ClassOutput output,
      OwnStandIns standIns,
      LombokToString lombok,
      @Nullable Javac javac) {
    this.environment = environment;
    this.packages = packages;
    this.output = output;
    this.standIns = standIns;
    this.listings = new Listings(lombok, javac);
    this.getters = new PlainGetters(environment, output, javac);
  }

  /** Notes a class among the sources, and returns whether it is one to {@link #decide} on. */
  public boolean considers(TypeElement source) {
    if (packages.isEmpty()) {
      return false;
    }
    compiledPackages.add(packages.packageOf(source));
    return packages.include(source)
        && !source.getKind().isInterface()
        && !binaryName(source).endsWith(Model.COMPANION_SUFFIX);
  }

  /** Whether {@code type} lies in one of the listed packages. */
  public boolean isListed(TypeElement type) {
    return packages.include(type);
  }

  /** The data class that {@code type} is; null if it is none, or was not decided on. */
  public @Nullable DataClass find(TypeElement type) {
    return decisionOn(type) instanceof DataClass dataClass ? dataClass : null;
  }

  /**
   * Whether {@code type} is a data class, or may be one under a compiler that shows its methods.
   */
  public boolean mayBeOne(TypeElement type) {
    return find(type) != null
        || (decisionOn(type) instanceof LeftAlone left && left.text() == Text.UNREADABLE);
  }

  private @Nullable Decision decisionOn(TypeElement type) {
    return decisions.isEmpty() ? null : decisions.get(binaryName(type));
  }

  /** Decides on a class that this option {@link #considers}. */
  public @Nullable DataClass decide(TypeElement type) throws UnresolvedTypeException {
    // Lombok's builders show here only if Lombok has run already. They are masked in their own way.
    if (decisionOn(type) == null && LombokBuilder.ofBuilderClass(type) == null) {
      decisions.put(binaryName(type), judge(type));
    }
    return find(type);
  }

  private Decision judge(TypeElement type) throws UnresolvedTypeException {
    if (isAnnotated(type)) {
      return new LeftAlone("annotations say how it prints", Text.SAFE, List.of());
    }
    try {
      return read(type);
    } catch (LeftAloneException e) {
      // It may have been a data class in an earlier build.
      output.deleteClass(binaryName(type) + Model.COMPANION_SUFFIX);
      List<String> credentials =
          e.text == Text.SAFE
              ? List.of()
              : namesOf(type, member -> member.looksLikeCredential(member.name()));
      return new LeftAlone(String.valueOf(e.getMessage()), e.text, credentials);
    }
  }

  private DataClass read(TypeElement type) throws LeftAloneException, UnresolvedTypeException {
    Listing listing = listings.of(type);
    TypeElement ancestor =
        listing == null || listing.showsSuperclass() ? printingAncestorOf(type) : null;
    Collection<String> inherited = ancestor == null ? null : shownBy(ancestor);
    if (ancestor != null && inherited == null && (listing != null || !isSafe(ancestor))) {
      // An inherited method may print the members of this class too, by reflection or as JSON.
      throw new LeftAloneException(
          "it %s the toString() of %s, which is not levelled"
              .formatted(listing == null ? "inherits" : "includes", ancestor.getQualifiedName()));
    } else if (listing == null) {
      throw new LeftAloneException("it has no toString() of its own", Text.SAFE);
    } else if (!output.readsLibrary(type)) {
      throw new LeftAloneException("its module does not read level-api 0.3.0 or later");
    }
    return new DataClassReader(type, environment.getElementUtils(), getters)
        .read(listing, inherited);
  }

  /** Whether the {@code toString()} of {@code ancestor} is sure to show no member of a subclass. */
  private boolean isSafe(TypeElement ancestor) throws UnresolvedTypeException {
    return Supertypes.isJdk(ancestor) || isAnnotated(ancestor);
  }

  private boolean isAnnotated(TypeElement type) throws UnresolvedTypeException {
    TypeElement valueType = ValueTypes.implementedBy(type);
    return Declaration.on(type) != null
        || Supertypes.secrecy(type.asType()).isSecret()
        || standIns.of(type) != null
        || (valueType != null && Declaration.own(valueType) != null);
  }

  /** The nearest superclass that says how it prints; null if that is {@code Object}. */
  private static @Nullable TypeElement printingAncestorOf(TypeElement type)
      throws UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    for (int i = lineage.size() - 2; i > 0; i--) {
      TypeElement ancestor = lineage.get(i);
      if (Declaration.own(ancestor) != null
          || OwnMembers.method(ancestor, "toString") != null
          || LombokToString.isRequestedBy(ancestor)) {
        return ancestor;
      }
    }
    return null;
  }

  /**
   * The members whose details a subclass of {@code ancestor} chooses; null if it is not levelled.
   */
  private @Nullable Collection<String> shownBy(TypeElement ancestor)
      throws UnresolvedTypeException {
    if (Declaration.own(ancestor) != null) {
      // Its annotation gives the details of the other members.
      return namesOf(
          ancestor, member -> DefaultDetails.mayBeIdentifier(member) && !member.marks().omitted());
    } else if (!output.isCompiledNow(ancestor)) {
      return DataClassCompanions.membersOf(ancestor, environment.getElementUtils());
    }
    DataClass dataClass = packages.include(ancestor) ? decide(ancestor) : null;
    return dataClass == null ? null : dataClass.details().keySet();
  }

  private static List<String> namesOf(TypeElement type, Predicate<Member> wanted)
      throws UnresolvedTypeException {
    return new Members(type).all().stream().filter(wanted).map(Member::name).toList();
  }

  /**
   * Writes the report and prints the summary, once all rounds are over.
   *
   * @param obstacle why this compiler replaces no {@code toString()}; null if it does
   */
  public void finish(@Nullable String obstacle) {
    packages.warnOfEmptyOnes(compiledPackages);
    if (!decisions.isEmpty()) {
      new Report(decisions, environment, output).publish(obstacle);
    }
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
