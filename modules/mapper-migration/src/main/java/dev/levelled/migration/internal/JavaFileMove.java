package dev.levelled.migration.internal;

import static dev.levelled.migration.internal.DozerTypes.BUILDER;
import static dev.levelled.migration.internal.DozerTypes.CORE;
import static dev.levelled.migration.internal.DozerTypes.FACTORY_BEAN;
import static dev.levelled.migration.internal.DozerTypes.MAPPER;

import org.openrewrite.Cursor;
import org.openrewrite.ExecutionContext;
import org.openrewrite.TreeVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaSourceFile;

/** Takes one source file through the steps, in order. Its packages have been renamed by now. */
final class JavaFileMove {
  private static final String AUTO_CONFIGURATION =
      "com.github.dozermapper.springboot.autoconfigure.DozerAutoConfiguration";

  private final Cursor root;
  private final ExecutionContext ctx;
  private JavaSourceFile file;

  JavaFileMove(JavaSourceFile file, Cursor root, ExecutionContext ctx) {
    this.file = file;
    this.root = root;
    this.ctx = ctx;
  }

  JavaSourceFile run(Application application) {
    // New code is written in Java only. Kotlin and Groovy get the new names, and notes.
    boolean isJava = file instanceof J.CompilationUnit;
    boolean findsDefaultFile = application.hasDefaultFileFor(file);
    boolean mayMissDefaultFile =
        application.hasDefaultFile() && !findsDefaultFile && StockBuilderUses.buildsDefault(file);
    boolean movesBuilder = isJava && !mayMissDefaultFile && StockBuilderUses.canMove(file);
    application.configurationFor(file).ifPresent(own -> rename(AUTO_CONFIGURATION, own));
    application
        .sharedMapperFor(file)
        .ifPresent(shared -> rename(CORE + DozerTypes.SINGLETON, shared));
    if (isJava) {
      apply(new DestroyMethods());
      apply(new FieldsToAssignments());
      apply(new SettersToBuilder(application.ignoresCase()));
      apply(new FactoryBeanCalls(application.ignoresCase()));
    }
    if (movesBuilder) {
      apply(new StockBuilderToBuilder(findsDefaultFile));
      rename(CORE + BUILDER, "dev.levelled.mapper.MapperBuilder");
    }
    apply(new Leftovers(!movesBuilder));

    if (!Leftovers.needsMapperClass(file)) {
      rename(CORE + MAPPER, CORE + "Mapper");
    }
    rename(CORE + "spring." + FACTORY_BEAN, SpringBeans.LEVELLED_FACTORY);
    rename("com.github.dozermapper.spring." + FACTORY_BEAN, SpringBeans.LEVELLED_FACTORY);
    rename(CORE + "DozerEventListener", CORE + "events.EventListener");
    rename(CORE + "event.DozerEvent", CORE + "events.Event");
    rename(CORE + "event.DozerEventType", CORE + "events.EventTypes");
    return file;
  }

  private void rename(String from, String to) {
    apply(QualifiedTypeChange.whereNeeded(file, from, to));
  }

  private void apply(TreeVisitor<?, ExecutionContext> step) {
    file = (JavaSourceFile) step.visitNonNull(file, ctx, root);
  }
}
