package dev.levelled.processor;

import dev.levelled.Detail;
import dev.levelled.Omit;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.spi.Generated;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Writes a companion for each class with {@link ToLevelledString}, and reports misused annotations.
 * The compiler finds it on the processor path; there is nothing to call, and it takes no options.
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

  /** For the compiler's service loader. */
  public LevelledProcessor() {}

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
    for (TypeElement type : types) {
      Report report = new Report();
      try {
        process(type, report);
        report.printTo(processingEnv.getMessager());
      } catch (Unresolved unresolved) {
        if (round.processingOver()) {
          Report last = new Report();
          last.add(Problem.UNRESOLVED_TYPE, type, type.getSimpleName(), unresolved.getMessage());
          last.printTo(processingEnv.getMessager());
        } else {
          waiting.add(Name.of(type, elements));
        }
      }
    }
    return true;
  }

  private void process(TypeElement type, Report report) throws Unresolved {
    Declaration declaration = Declaration.on(type);
    Placement.check(type, declaration, report);
    Leaks.check(type, declaration, report);
    Model model =
        declaration == null
            ? null
            : new ModelReader(processingEnv.getElementUtils(), declaration, report).read();
    if (model != null && !report.hasErrors()) {
      try {
        CompanionWriter.write(model, type, processingEnv.getFiler());
      } catch (IOException e) {
        report.add(Problem.CANNOT_WRITE, type, type.getSimpleName(), e.getMessage());
      }
    }
  }
}
