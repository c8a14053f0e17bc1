package dev.levelled.processor;

import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.flows.LeakingValues;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Writes a companion for each class with {@link ToLevelledString}, and reports misused annotations.
 * The compiler finds it on the processor path; there is nothing to call.
 *
 * <p>With {@code -Alevelled.toString=replace} it also makes the compiled {@code toString()} of
 * annotated and secret classes give the levelled text. With {@code -Alevelled.packages} it does
 * both for the data classes of whole packages, which need no annotation.
 */
public final class LevelledProcessor extends AbstractProcessor {
  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  private Compilation compilation;

  /** For the compiler's service loader. */
  public LevelledProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    LeakingValues.start(environment);
    compilation = new Compilation(environment);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return OptionProcessor.OPTIONS;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return OptionProcessor.levelsPackages(processingEnv)
        ? Set.of("*")
        : OptionProcessor.ANNOTATIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    compilation.process(annotations, round);
    return !OptionProcessor.levelsPackages(processingEnv);
  }
}
