package dev.levelled.processor;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.checks.PlacementCheck;
import dev.levelled.processor.internal.checks.ToStringLeaks;
import dev.levelled.processor.internal.companion.CompanionWriter;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.dataclasses.DataClass;
import dev.levelled.processor.internal.dataclasses.DataClasses;
import dev.levelled.processor.internal.dataclasses.ListedPackages;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.ModelReader;
import dev.levelled.processor.internal.model.OwnStandIns;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.rewriting.ClassFileChanges;
import dev.levelled.processor.internal.rewriting.RewriteChooser;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import dev.levelled.spi.Generated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The processor's work in one run of a compiler, round by round. */
final class Compilation {
  /** A type by name, because an element does not stay valid from one round to the next. */
  private record Name(@Nullable String module, String canonical) {
    static Name of(TypeElement type, Elements elements) {
      ModuleElement module = elements.getModuleOf(type);
      boolean named = module != null && !module.isUnnamed();
      return new Name(
          named ? module.getQualifiedName().toString() : null, type.getQualifiedName().toString());
    }

    TypeElement find(Elements elements) {
      return module == null
          ? elements.getTypeElement(canonical)
          : elements.getTypeElement(elements.getModuleElement(module), canonical);
    }
  }

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final ClassOutput output;
  private final LombokToString lombok;
  private final ListedPackages packages;
  private final DataClasses dataClasses;
  private final ToStringReplacement replacement;
  private final ToStringLeaks leaks;
  private final CompanionWriter companions;

  // Both are null unless the compiler is javac.
  private final @Nullable Javac javac;
  private final @Nullable ClassListener listener;

  /** The classes that name a type which another processor may yet generate. */
  private final List<Name> waiting = new ArrayList<>();

  private boolean firstRound = true;

  Compilation(ProcessingEnvironment environment) {
    this.environment = environment;
    elements = environment.getElementUtils();
    javac = Javac.behind(environment);
    output = new ClassOutput(environment);
    lombok = new LombokToString(environment, javac);
    packages = new ListedPackages(environment);
    OwnStandIns standIns = new OwnStandIns(elements, output);
    dataClasses = new DataClasses(environment, packages, output, standIns, lombok, javac);
    replacement =
        new ToStringReplacement(environment, output, standIns, dataClasses, javac != null);
    leaks = new ToStringLeaks(replacement, lombok);
    companions =
        new CompanionWriter(environment.getFiler(), output, replacement.compilerObstacle() == null);
    if (javac == null) {
      listener = null;
    } else {
      var changes =
          new ClassFileChanges(
              environment, output, new RewriteChooser(replacement, lombok, dataClasses));
      listener =
          new ClassListener(environment, javac, output, replacement, leaks, changes, companions);
      javac.listen(listener);
    }
  }

  void process(Collection<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<TypeElement> types = new LinkedHashSet<>();
    waiting.forEach(name -> types.add(name.find(elements)));
    waiting.clear();
    for (TypeElement annotation : annotations) {
      if (!isWrittenByUsers(annotation)) {
        continue;
      }
      for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
        types.add(
            (TypeElement)
                (annotated instanceof TypeElement ? annotated : annotated.getEnclosingElement()));
      }
    }
    addUnannotated(sourcesOf(round), types);
    for (TypeElement type : types) {
      ProblemReport report = new ProblemReport();
      try {
        process(type, report);
        report.printTo(environment.getMessager());
      } catch (UnresolvedTypeException unresolved) {
        if (round.processingOver() && isAnnotated(type)) {
          ProblemReport last = new ProblemReport();
          last.add(Problem.UNRESOLVED_TYPE, type, type.getSimpleName(), unresolved.getMessage());
          last.printTo(environment.getMessager());
        } else {
          waiting.add(Name.of(type, elements));
        }
      }
    }
    if (round.processingOver()) {
      finish();
    }
    if (round.errorRaised() && listener != null) {
      listener.failed();
    }
  }

  private static boolean isWrittenByUsers(TypeElement annotation) {
    String name = annotation.getQualifiedName().toString();
    return OptionProcessor.ANNOTATIONS.contains(name) && !name.equals(Generated.class.getName());
  }

  /**
   * Lombok claims a round that has only its own annotations, and then starts another. Behind it on
   * the path, this processor is first called in that one, which lists no sources.
   */
  private Collection<? extends Element> sourcesOf(RoundEnvironment round) {
    boolean missedARound = firstRound && round.getRootElements().isEmpty();
    firstRound = false;
    return missedARound && javac != null && !packages.isEmpty()
        ? javac.sourceClasses(packages::include)
        : round.getRootElements();
  }

  /** Adds the classes in listed packages, and the subtypes of secret types, which are secret. */
  private void addUnannotated(Collection<? extends Element> candidates, Set<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(candidates)) {
      output.willHold(type);
      if (dataClasses.considers(type)) {
        types.add(type);
      }
      try {
        if (Supertypes.secrecy(type.asType()).isSecret()) {
          types.add(type);
        }
      } catch (UnresolvedTypeException unresolved) {
        // The supertype that has the faulty annotation waits for it, or reports it.
      }
      addUnannotated(type.getEnclosedElements(), types);
    }
  }

  private void process(TypeElement type, ProblemReport report) throws UnresolvedTypeException {
    Declaration declaration = Declaration.on(type);
    DataClass dataClass = dataClasses.considers(type) ? dataClasses.decide(type) : null;
    PlacementCheck.check(
        type, dataClasses.mayBeOne(type) ? Declaration.bare(type) : declaration, report);
    leaks.checkGenerated(type, report);
    TypeElement subject = replacement.subjectOf(type);
    boolean replaced = replacement.replaces(subject);
    if (listener != null) {
      listener.processed(type, replaced);
    }
    Model model = null;
    if (declaration != null) {
      model = new ModelReader(elements, lombok, declaration, report).read();
    } else if (dataClass != null) {
      model = dataClass.model();
    } else if (replaced && Supertypes.secrecy(type.asType()).isSecret()) {
      model = Model.withoutMembers(elements.getBinaryName(type).toString());
    }
    if (model != null && !report.hasErrors()) {
      try {
        companions.write(replaced ? model.withReplacedToString() : model, type);
      } catch (IOException e) {
        report.add(Problem.CANNOT_WRITE, type, type.getSimpleName(), e.getMessage());
      }
    }
  }

  /** Of any other class with a missing type, the compiler's own error says all. */
  private static boolean isAnnotated(TypeElement type) {
    return AnnotationUse.of(ToLevelledString.class, type) != null
        || AnnotationUse.of(Secret.class, type) != null;
  }

  private void finish() {
    dataClasses.finish(replacement.compilerObstacle());
    // The sources of Java 11 to 16 may be meant for a newer JVM, and have always compiled quietly.
    SourceVersion release = environment.getSourceVersion();
    if (release.compareTo(SourceVersion.RELEASE_10) < 0) {
      Problem.OLD_RELEASE.printTo(
          environment.getMessager(), release.name().replace("RELEASE_", ""));
    }
  }
}
