package dev.levelled.processor.internal;

import dev.levelled.processor.internal.flows.LeakingValues;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Does what is needed in sources that use none of our annotations. It starts the check for leaking
 * values, and accepts the options, of which javac would otherwise warn that nobody knows them. The
 * main processor cannot ask for all sources, because it claims the annotations that it is given.
 */
public final class OptionProcessor extends AbstractProcessor {
  /** The option's name. */
  public static final String TO_STRING = "levelled.toString";

  /** For the compiler's service loader. */
  public OptionProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    LeakingValues.start(environment);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(TO_STRING, LeakingValues.OPTION);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
