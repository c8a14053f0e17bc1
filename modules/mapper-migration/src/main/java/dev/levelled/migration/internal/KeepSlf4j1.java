package dev.levelled.migration.internal;

import java.util.List;
import java.util.Set;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.TreeVisitor;
import org.openrewrite.maven.AddDependencyVisitor;
import org.openrewrite.maven.MavenIsoVisitor;
import org.openrewrite.maven.tree.MavenResolutionResult;
import org.openrewrite.maven.tree.ResolvedDependency;
import org.openrewrite.maven.tree.Scope;
import org.openrewrite.xml.tree.Xml;

/**
 * Names the present {@code slf4j-api} in a POM that only gets it through another library. The
 * mapper brings SLF4J 2, which would ignore a binding for SLF4J 1, and so lose every log line.
 */
public final class KeepSlf4j1 extends Recipe {
  private static final Set<String> BINDINGS =
      Set.of(
          "logback-classic",
          "log4j-slf4j-impl",
          "slf4j-jcl",
          "slf4j-jdk14",
          "slf4j-log4j12",
          "slf4j-reload4j",
          "slf4j-simple");

  /** Called by OpenRewrite. */
  public KeepSlf4j1() {}

  @Override
  public String getDisplayName() {
    return "Keep SLF4J 1 for a binding that needs it";
  }

  @Override
  public String getDescription() {
    return "Runs while the POM still has Dozer's dependencies.";
  }

  @Override
  public TreeVisitor<?, ExecutionContext> getVisitor() {
    return new MavenIsoVisitor<>() {
      @Override
      public Xml.Document visitDocument(Xml.Document document, ExecutionContext ctx) {
        MavenResolutionResult pom = getResolutionResult();
        List<ResolvedDependency> all = pom.getDependencies().getOrDefault(Scope.Test, List.of());
        if (all.stream().anyMatch(each -> each.getArtifactId().matches("dozer(-.*)?"))
            && all.stream().anyMatch(each -> BINDINGS.contains(each.getArtifactId()))
            && pom.getPom().getManagedVersion("org.slf4j", "slf4j-api", null, null) == null) {
          all.stream()
              .filter(each -> each.getArtifactId().equals("slf4j-api"))
              .filter(api -> api.isTransitive() && api.getVersion().startsWith("1."))
              .findFirst()
              .ifPresent(api -> keep(api.getVersion()));
        }
        return document;
      }

      private void keep(String version) {
        doAfterVisit(declare("slf4j-api", version));
        if (version.startsWith("1.5.")) {
          // A later bridge calls a method that SLF4J has had only since 1.6.
          doAfterVisit(declare("jcl-over-slf4j", version));
        }
      }
    };
  }

  private static AddDependencyVisitor declare(String artifact, String version) {
    return new AddDependencyVisitor(
        "org.slf4j", artifact, version, null, null, null, null, null, null, null);
  }
}
