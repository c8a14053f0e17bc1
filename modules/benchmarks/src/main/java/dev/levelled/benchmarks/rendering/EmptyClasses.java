package dev.levelled.benchmarks.rendering;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The least that any processor costs which generates a class for each annotated one. */
@SupportedAnnotationTypes("dev.levelled.ToLevelledString")
public final class EmptyClasses extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element bean : round.getElementsAnnotatedWith(annotation)) {
        String name = bean.getSimpleName() + "Empty";
        try (Writer out =
            processingEnv.getFiler().createSourceFile("shop." + name, bean).openWriter()) {
          out.write("package shop; final class " + name + " {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return false;
  }
}
