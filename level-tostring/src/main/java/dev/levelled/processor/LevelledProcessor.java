package dev.levelled.processor;

import dev.levelled.Detail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.OptionProcessor;
import dev.levelled.processor.internal.flows.LeakingValues;
import dev.levelled.spi.Generated;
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
 * annotated and secret classes give the levelled text.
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
    compilation.process(annotations, round);
    return true;
  }
}
