package dev.levelled.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.levelled.processor.internal.checks.LeakCheck;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.compiler.ProcessingOnlyRun;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.rewriting.RewriteChooser;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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
  private final ToStringReplacement replacement;
  private final LeakCheck leaks;
  private final RewriteChooser chooser;

  /** Classes are held by binary name, because javac makes their elements anew in each round. */
  private final Set<String> processed = new HashSet<>();

  private final Map<String, UnaryOperator<byte[]>> rewrites = new HashMap<>();
  private final ProcessingOnlyRun processingOnly = new ProcessingOnlyRun();
  private boolean expectsClassFiles;

  ClassListener(
      ProcessingEnvironment environment,
      Javac javac,
      ToStringReplacement replacement,
      LeakCheck leaks,
      LombokToString lombok) {
    this.environment = environment;
    this.javac = javac;
    this.replacement = replacement;
    this.leaks = leaks;
    this.chooser = new RewriteChooser(replacement, lombok);
  }

  /** Notes a class whose generated {@code toString()} the processor has checked already. */
  void processed(TypeElement type) throws UnresolvedTypeException {
    processed.add(binaryName(type));
    expectsClassFiles |= replacement.replaces(type);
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
      case GENERATE -> written(event.getTypeElement(), event);
      case COMPILATION -> {
        if (expectsClassFiles && processingOnly.wasOne(javac.trees())) {
          report(Problem.NO_CLASS_FILES);
        }
      }
      default -> {}
    }
  }

  /** A top-level class and all inside it, local and anonymous ones too. */
  private List<TypeElement> classesIn(@Nullable TypeElement topLevel) {
    List<TypeElement> classes = new ArrayList<>();
    TreePath path = topLevel == null ? null : javac.trees().getPath(topLevel);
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
      leaks.checkHandWritten(type, javac.trees(), report);
      UnaryOperator<byte[]> rewrite = chooser.rewriteOf(type);
      if (rewrite != null) {
        rewrites.put(binaryName(type), rewrite);
      }
      report.printTo(environment.getMessager());
    } catch (UnresolvedTypeException unresolved) {
      // javac reports what is missing, and writes no class file.
    }
  }

  private void written(@Nullable TypeElement type, TaskEvent event) {
    if (type == null) {
      return; // A module or a package.
    }
    String name = binaryName(type);
    UnaryOperator<byte[]> rewrite = rewrites.remove(name);
    if (rewrite == null) {
      return;
    }
    try {
      Path file = javac.classFile(type, event.getSourceFile());
      Files.write(file, rewrite.apply(Files.readAllBytes(file)));
    } catch (IOException | IllegalArgumentException e) {
      report(Problem.CANNOT_REWRITE, name, e.getMessage());
    }
  }

  private void report(Problem problem, @Nullable Object... arguments) {
    environment.getMessager().printMessage(problem.kind(), problem.message(arguments));
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
