package dev.levelled.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.levelled.processor.internal.checks.ToStringLeaks;
import dev.levelled.processor.internal.companion.CompanionWriter;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.compiler.ProcessingOnlyRun;
import dev.levelled.processor.internal.flows.SecretMembers;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.rewriting.ClassFileChanges;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows each class through javac, after annotation processing has ended. Once a class is
 * analysed, Lombok has run and method bodies can be read: that is when leaks are reported and a
 * rewrite is chosen. The rewrite runs as soon as javac has written the class file.
 */
final class ClassListener implements TaskListener {
  private final ProcessingEnvironment environment;
  private final Javac javac;
  private final ClassOutput output;
  private final ToStringReplacement replacement;
  private final ToStringLeaks leaks;
  private final ClassFileChanges changes;
  private final CompanionWriter companions;
  private final SecretMembers secrets;

  /** Classes are held by binary name, because javac makes their elements anew in each round. */
  private final Set<String> processed = new HashSet<>();

  private final ProcessingOnlyRun processingOnly = new ProcessingOnlyRun();
  private boolean expectsClassFiles;

  ClassListener(
      ProcessingEnvironment environment,
      Javac javac,
      ClassOutput output,
      ToStringReplacement replacement,
      ToStringLeaks leaks,
      ClassFileChanges changes,
      CompanionWriter companions) {
    this.environment = environment;
    this.javac = javac;
    this.output = output;
    this.replacement = replacement;
    this.leaks = leaks;
    this.changes = changes;
    this.companions = companions;
    this.secrets = SecretMembers.in(javac, environment);
  }

  /** Notes a class whose generated {@code toString()} the processor has checked already. */
  void processed(TypeElement type, boolean replaced) {
    processed.add(binaryName(type));
    expectsClassFiles |= replaced;
  }

  /** Notes that the build has failed, and so will write no class file. */
  void failed() {
    processingOnly.ruleOut();
  }

  @Override
  public void finished(TaskEvent event) {
    processingOnly.see(event);
    switch (event.getKind()) {
      case ANALYZE -> classesIn(event.getTypeElement()).forEach(this::analysed);
      case GENERATE -> {
        if (event.getTypeElement() != null) { // Not a module or a package.
          changes.written(event.getTypeElement(), event.getSourceFile());
        }
      }
      case COMPILATION -> {
        if (!processed.isEmpty() && processingOnly.wasOne(javac.trees())) {
          endProcessingOnlyRun();
        }
        changes.reportMissed();
      }
      default -> {}
    }
  }

  private void endProcessingOnlyRun() {
    if (expectsClassFiles) {
      Problem.NO_CLASS_FILES.printTo(environment.getMessager());
    }
    try {
      companions.addSources();
    } catch (IOException e) {
      Problem.CANNOT_WRITE.printTo(environment.getMessager(), "a class", e.getMessage());
    }
  }

  /** A top-level class and all inside it, local and anonymous ones too. */
  private List<TypeElement> classesIn(@Nullable TypeElement topLevel) {
    List<TypeElement> classes = new ArrayList<>();
    boolean skipped = topLevel == null || binaryName(topLevel).endsWith(Model.COMPANION_SUFFIX);
    TreePath path = skipped ? null : javac.trees().getPath(topLevel);
    if (path != null) {
      new TreePathScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
          if (javac.trees().getElement(getCurrentPath()) instanceof TypeElement type) {
            classes.add(type);
          }
          return super.visitClass(tree, null);
        }
      }.scan(path, null);
    }
    return classes;
  }

  private void analysed(TypeElement type) {
    ProblemReport report = new ProblemReport();
    try {
      if (!processed.contains(binaryName(type))) {
        leaks.checkGenerated(type, report);
      }
      leaks.checkHandWritten(type, javac.trees(), secrets, report);
      changes.plan(type);
      TypeElement subject = replacement.subjectOf(type);
      if (!subject.equals(type) && !output.isCompiledNow(subject)) {
        changes.applyToEarlierOutput(subject);
      }
      report.printTo(environment.getMessager());
    } catch (UnresolvedTypeException unresolved) {
      // javac reports what is missing, and writes no class file.
    }
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
