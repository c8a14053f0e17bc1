package dev.levelled.processor.internal.dataclasses;

import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.messages.Problem;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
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
  private final Report report = new Report();

  /** By binary name; empty for a class that is left alone. */
  private final Map<String, Optional<DataClass>> decided = new HashMap<>();

  private final Set<String> unreadable = new HashSet<>();
  private final Set<String> compiledPackages = new HashSet<>();
  private int levelled;
  private int maskedMembers;
  private int leftAlone;
  private int leftAloneWithCredentials;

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
    return decided.isEmpty()
        ? null
        : decided.getOrDefault(binaryName(type), Optional.empty()).orElse(null);
  }

  /**
   * Whether {@code type} is a data class, or may be one under a compiler that shows its methods.
   */
  public boolean mayBeOne(TypeElement type) {
    return find(type) != null || unreadable.contains(binaryName(type));
  }

  /** Decides on a class that this option {@link #considers}. */
  public @Nullable DataClass decide(TypeElement type) throws UnresolvedTypeException {
    String name = binaryName(type);
    // Lombok's builders show here only if Lombok has run already. They are masked in their own way.
    if (!decided.containsKey(name) && LombokBuilder.ofBuilderClass(type) == null) {
      try {
        DataClass dataClass = read(type);
        decided.put(name, Optional.of(dataClass));
        report.addLevelled(name, dataClass);
        levelled++;
        maskedMembers += dataClass.masked().size();
      } catch (LeftAloneException e) {
        leaveAlone(type, String.valueOf(e.getMessage()));
      }
    }
    return find(type);
  }

  private DataClass read(TypeElement type) throws LeftAloneException, UnresolvedTypeException {
    if (isAnnotated(type)) {
      throw new LeftAloneException("annotations say how it prints");
    }
    Listing listing = listings.of(type);
    if (!output.readsLibrary(type)) {
      throw new LeftAloneException("its module does not read level-api 0.3.0 or later");
    }
    return new DataClassReader(type, environment.getElementUtils(), getters)
        .read(listing, listing.showsSuperclass() ? shownBySuperclass(type) : null);
  }

  private boolean isAnnotated(TypeElement type) throws UnresolvedTypeException {
    TypeElement valueType = ValueTypes.implementedBy(type);
    return Declaration.on(type) != null
        || Supertypes.secrecy(type.asType()).isSecret()
        || standIns.of(type) != null
        || (valueType != null && Declaration.own(valueType) != null);
  }

  /** The members that {@code super.toString()} shows; null if it is that of {@code Object}. */
  private @Nullable Collection<String> shownBySuperclass(TypeElement type)
      throws LeftAloneException, UnresolvedTypeException {
    List<TypeElement> lineage = Supertypes.classChain(type);
    for (int i = lineage.size() - 2; i > 0; i--) {
      TypeElement ancestor = lineage.get(i);
      if (Declaration.own(ancestor) != null) {
        return identifiersOf(ancestor); // Its annotation gives the details of the others.
      } else if (OwnMembers.method(ancestor, "toString") != null
          || LombokToString.isRequestedBy(ancestor)) {
        return shownBy(ancestor);
      }
    }
    return null;
  }

  private static List<String> identifiersOf(TypeElement annotated) throws UnresolvedTypeException {
    return new Members(annotated)
        .all().stream()
            .filter(
                member -> member.name().equals("id") || DefaultDetails.isMarkedAsIdentifier(member))
            .filter(member -> !member.marks().omitted())
            .map(Member::name)
            .toList();
  }

  private Collection<String> shownBy(TypeElement ancestor)
      throws LeftAloneException, UnresolvedTypeException {
    Collection<String> shown;
    if (output.isCompiledNow(ancestor)) {
      DataClass dataClass = packages.include(ancestor) ? decide(ancestor) : null;
      shown = dataClass == null ? null : dataClass.details().keySet();
    } else {
      shown = DataClassCompanions.membersOf(ancestor, environment.getElementUtils());
    }
    if (shown == null) {
      throw new LeftAloneException(
          "it includes the toString() of "
              + ancestor.getQualifiedName()
              + ", which is not levelled");
    }
    return shown;
  }

  private void leaveAlone(TypeElement type, String reason) throws UnresolvedTypeException {
    String name = binaryName(type);
    List<String> credentials = new ArrayList<>();
    if (!isAnnotated(type)) {
      output.deleteClass(name + Model.COMPANION_SUFFIX); // It may have been a data class before.
      if (!reason.equals(Listings.NO_TO_STRING) && type.getKind() != ElementKind.ENUM) {
        leftAlone++;
        for (Member member : new Members(type).all()) {
          if (member.looksLikeCredential(member.name())) {
            credentials.add(member.name());
          }
        }
      }
    }
    leftAloneWithCredentials += credentials.isEmpty() ? 0 : 1;
    if (reason.equals(Listings.UNREADABLE)) {
      unreadable.add(name);
    }
    decided.put(name, Optional.empty());
    report.addLeftAlone(name, reason, credentials);
  }

  /**
   * Writes the report and prints the summary, once all rounds are over.
   *
   * @param obstacle why this compiler replaces no {@code toString()}; null if it does
   */
  public void finish(@Nullable String obstacle) {
    Messager messager = environment.getMessager();
    packages.warnOfEmptyOnes(compiledPackages);
    String where = decided.isEmpty() ? "" : report.write(environment, output);
    if (levelled + leftAlone > 0) {
      Problem.DATA_CLASSES.printTo(
          messager, levelled, maskedMembers, leftAlone, leftAloneWithCredentials, where);
      if (obstacle != null) {
        Problem.DATA_CLASSES_NOT_REPLACED.printTo(messager, obstacle);
      }
    }
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
