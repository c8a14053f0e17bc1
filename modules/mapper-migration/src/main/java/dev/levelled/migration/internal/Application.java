package dev.levelled.migration.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openrewrite.SourceFile;
import org.openrewrite.gradle.marker.GradleDependencyConfiguration;
import org.openrewrite.gradle.marker.GradleProject;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.ResolvedDependency;

/** What is learnt from the whole application before any file changes. */
public final class Application {
  private final Set<Path> files = new HashSet<>();
  private final GeneratedClass sharedMapper = new GeneratedClass("SharedMapper", files);
  private final GeneratedClass configuration = new GeneratedClass("MapperConfiguration", files);
  private boolean ignoresCase;
  private boolean usesStarter;
  private boolean declaresMapperBean;

  Application() {}

  void scan(SourceFile file) {
    files.add(file.getSourcePath());
    for (ResolvedDependency each : dependenciesOf(file)) {
      String name = each.getGroupId() + ":" + each.getArtifactId();
      ignoresCase |=
          name.equals("net.sf.dozer:dozer") && each.getVersion().matches("5\\.[0-4](\\D.*)?");
      usesStarter |= name.equals("com.github.dozermapper:dozer-spring-boot-starter");
    }
    if (file instanceof JavaSourceFile code) {
      if (DozerTypes.namesIn(code).anyMatch(name -> DozerTypes.is(name, DozerTypes.SINGLETON))) {
        sharedMapper.isNeededBy(code);
      }
      if (Trees.contains(
          code,
          J.Annotation.class,
          each -> each.getSimpleName().matches("SpringBootApplication|EnableAutoConfiguration"))) {
        configuration.isNeededBy(code);
      }
      declaresMapperBean |=
          !SourceFolder.of(code.getSourcePath()).set().equals("test")
              && Trees.contains(code, J.MethodDeclaration.class, Application::isMapperBean);
    }
  }

  /** Up to 5.4, Dozer matched the names of fields whatever their case. */
  boolean ignoresCase() {
    return ignoresCase;
  }

  /** Whether any part of the application has the file that Dozer loads unasked. */
  boolean hasDefaultFile() {
    return files.stream().anyMatch(each -> each.endsWith(DozerTypes.DEFAULT_FILE));
  }

  /** Whether {@code code} is sure to find that file whenever it runs. */
  boolean hasDefaultFileFor(SourceFile code) {
    return SourceFolder.of(code.getSourcePath())
        .resources(DozerTypes.DEFAULT_FILE)
        .anyMatch(files::contains);
  }

  /** The class that takes the place of the singleton in a file's module. */
  Optional<String> sharedMapperFor(SourceFile file) {
    return sharedMapper.nameFor(file);
  }

  /** The class that takes the place of the starter's auto-configuration in a file's module. */
  Optional<String> configurationFor(SourceFile file) {
    return configuration.nameFor(file).filter(name -> reliesOnStarter());
  }

  List<SourceFile> newFiles() {
    List<SourceFile> generated =
        new ArrayList<>(sharedMapper.generate(GeneratedSources.sharedMapper(ignoresCase)));
    if (reliesOnStarter()) {
      generated.addAll(configuration.generate(GeneratedSources.MAPPER_CONFIGURATION));
    }
    return generated;
  }

  /** Dozer's starter declares no mapper where the application has one. */
  private boolean reliesOnStarter() {
    return usesStarter && !declaresMapperBean;
  }

  static boolean isMapperBean(J.MethodDeclaration method) {
    JavaType.Method type = method.getMethodType();
    return type != null
        && method.getLeadingAnnotations().stream()
            .anyMatch(each -> each.getSimpleName().equals("Bean"))
        && Stream.of("Mapper", DozerTypes.MAPPER, DozerTypes.FACTORY_BEAN)
            .anyMatch(name -> DozerTypes.is(type.getReturnType(), name));
  }

  private static List<ResolvedDependency> dependenciesOf(SourceFile buildFile) {
    return Stream.concat(
            buildFile.getMarkers().findAll(MavenResolutionResult.class).stream()
                .flatMap(pom -> pom.getDependencies().values().stream()),
            buildFile.getMarkers().findAll(GradleProject.class).stream()
                .flatMap(project -> project.getConfigurations().stream())
                .map(GradleDependencyConfiguration::getResolved))
        .flatMap(List::stream)
        .toList();
  }
}
