package dev.levelled.processor;

import dev.levelled.Detail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.checks.LeakCheck;
import dev.levelled.processor.internal.checks.PlacementCheck;
import dev.levelled.processor.internal.companion.CompanionWriter;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.flows.LeakingValues;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.ModelReader;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import dev.levelled.spi.Generated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Writes a companion for each class with {@link ToLevelledString}, and reports misused annotations.
 * The compiler finds it on the processor path; there is nothing to call.
 *
 * <p>With {@code -Alevelled.toString=replace} it also makes the compiled {@code toString()} of
 * annotated and secret classes give the levelled text.
 */
public final class LevelledProcessor extends AbstractProcessor {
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

  private final List<Name> waiting = new ArrayList<>();

  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  private LombokToString lombok;

  @SuppressWarnings("NullAway.Init")
  private LeakCheck leaks;

  /** Null unless the compiler is javac. */
  private @Nullable ClassListener listener;

  /** For the compiler's service loader. */
  public LevelledProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    LeakingValues.start(environment);
    Javac javac = Javac.behind(environment);
    ToStringReplacement replacement = new ToStringReplacement(environment, javac != null);
    lombok = new LombokToString(environment, javac);
    leaks = new LeakCheck(replacement, lombok);
    if (javac != null) {
      listener = new ClassListener(environment, javac, replacement, leaks, lombok);
      javac.listen(listener);
    }
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(OptionProcessor.TO_STRING, LeakingValues.OPTION);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(
        ToLevelledString.class.getName(),
        Detail.class.getName(),
        Secret.class.getName(),
        Omit.class.getName(),
        Generated.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they are a warning under -Xlint:all.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Elements elements = processingEnv.getElementUtils();
    Set<TypeElement> types = new LinkedHashSet<>();
    waiting.forEach(name -> types.add(name.find(elements)));
    waiting.clear();
    for (TypeElement annotation : annotations) {
      for (Element annotated : round.getElementsAnnotatedWith(annotation)) {
        types.add(
            (TypeElement)
                (annotated instanceof TypeElement ? annotated : annotated.getEnclosingElement()));
      }
    }
    addSecretSubtypes(round.getRootElements(), types);
    for (TypeElement type : types) {
      ProblemReport report = new ProblemReport();
      try {
        process(type, report);
        report.printTo(processingEnv.getMessager());
      } catch (UnresolvedTypeException unresolved) {
        if (round.processingOver()) {
          ProblemReport last = new ProblemReport();
          last.add(Problem.UNRESOLVED_TYPE, type, type.getSimpleName(), unresolved.getMessage());
          last.printTo(processingEnv.getMessager());
        } else {
          waiting.add(Name.of(type, elements));
        }
      }
    }
    if (round.errorRaised() && listener != null) {
      listener.failed();
    }
    return true;
  }

  /** A subtype of a secret type is secret, and may have no annotation of its own. */
  private static void addSecretSubtypes(
      Collection<? extends Element> candidates, Set<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(candidates)) {
      try {
        if (Supertypes.secrecy(type.asType()).isSecret()) {
          types.add(type);
        }
      } catch (UnresolvedTypeException unresolved) {
        // The supertype that has the faulty annotation waits for it, or reports it.
      }
      addSecretSubtypes(type.getEnclosedElements(), types);
    }
  }

  private void process(TypeElement type, ProblemReport report) throws UnresolvedTypeException {
    Declaration declaration = Declaration.on(type);
    PlacementCheck.check(type, declaration, report);
    leaks.checkGenerated(type, report);
    if (listener != null) {
      listener.processed(type);
    }
    Model model =
        declaration == null
            ? null
            : new ModelReader(processingEnv.getElementUtils(), lombok, declaration, report).read();
    if (model != null && !report.hasErrors()) {
      try {
        CompanionWriter.write(model, type, processingEnv.getFiler());
      } catch (IOException e) {
        report.add(Problem.CANNOT_WRITE, type, type.getSimpleName(), e.getMessage());
      }
    }
  }
}
