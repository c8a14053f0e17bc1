package dev.levelled.processor.internal;

import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Accepts the processor's option in sources that use none of its annotations, as tests seldom do.
 * javac would otherwise warn that nobody knows the option, and fail a build that has {@code
 * -Werror}. The main processor cannot do this, because it claims the annotations that it is given.
 */
public final class OptionProcessor extends AbstractProcessor {
  /** The option's name. */
  public static final String TO_STRING = "levelled.toString";

  /** For the compiler's service loader. */
  public OptionProcessor() {}

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(TO_STRING);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processingEnv.getOptions().containsKey(TO_STRING) ? Set.of("*") : Set.of();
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
