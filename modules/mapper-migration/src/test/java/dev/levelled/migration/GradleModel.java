package dev.levelled.migration;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.gradle.marker.GradleDependencyConfiguration;
import org.openrewrite.gradle.marker.GradleProject;
import org.openrewrite.maven.tree.Dependency;
import org.openrewrite.maven.tree.ResolvedDependency;
import org.openrewrite.maven.tree.ResolvedGroupArtifactVersion;

/** Stands in for OpenRewrite's Gradle plugin, which tells recipes a build's dependencies. */
final class GradleModel {
  private GradleModel() {}

  static SourceFile attachedTo(SourceFile script) {
    List<ResolvedDependency> dependencies =
        Pattern.compile("implementation '(.*):(.*):(.*)'")
            .matcher(script.printAll())
            .results()
            .map(
                line ->
                    new ResolvedGroupArtifactVersion(
                        null, line.group(1), line.group(2), line.group(3), null))
            .map(
                name ->
                    ResolvedDependency.builder()
                        .gav(name)
                        .requested(Dependency.builder().gav(name.asGroupArtifactVersion()).build())
                        .dependencies(List.of())
                        .build())
            .toList();
    GradleDependencyConfiguration implementation =
        GradleDependencyConfiguration.builder()
            .name("implementation")
            .isCanBeDeclared(true)
            .extendsFrom(List.of())
            .constraints(List.of())
            .requested(dependencies.stream().map(ResolvedDependency::getRequested).toList())
            .directResolved(dependencies)
            .build();
    return script.withMarkers(
        script
            .getMarkers()
            .add(
                GradleProject.builder()
                    .id(Tree.randomId())
                    .path(":")
                    .nameToConfiguration(Map.of("implementation", implementation))
                    .build()));
  }
}
