package dev.levelled.processor.internal;

import dev.levelled.Detail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.processor.internal.dataclasses.ListedPackages;
import dev.levelled.processor.internal.flows.LeakingValues;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import dev.levelled.spi.Generated;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Completes the main processor, which comes before it. A processor claims either all annotations
 * that it asks for or none, so one alone cannot both see every source and claim only ours.
 *
 * <p>Usually the main processor claims ours, and this one runs on all other sources: it starts the
 * check for leaking values, and accepts the options, of which javac would otherwise warn. With
 * {@code -Alevelled.packages} the two swap, since the main processor must then see every class.
 */
public final class OptionProcessor extends AbstractProcessor {
  /** The options of both processors. */
  public static final Set<String> OPTIONS =
      Set.of(ToStringReplacement.OPTION, ListedPackages.OPTION, LeakingValues.OPTION);

  /** The annotations that one of them claims. Unclaimed, they are a warning under -Xlint:all. */
  public static final Set<String> ANNOTATIONS =
      Set.of(
          ToLevelledString.class.getName(),
          Detail.class.getName(),
          Secret.class.getName(),
          Omit.class.getName(),
          Generated.class.getName());

  /** For the compiler's service loader. */
  public OptionProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    LeakingValues.start(environment);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return OPTIONS;
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return levelsPackages(processingEnv) ? ANNOTATIONS : Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations")
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return levelsPackages(processingEnv);
  }

  /** Whether the processors swap their parts. */
  public static boolean levelsPackages(ProcessingEnvironment environment) {
    return environment.getOptions().containsKey(ListedPackages.OPTION);
  }
}
