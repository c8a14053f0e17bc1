package dev.levelled.processor.internal.rewriting;

import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import org.jspecify.annotations.Nullable;

/**
 * Holds the change to each class file from when javac has analysed the class until it has written
 * the file. A change that cannot be made never fails the build; one warning lists them all.
 */
public final class ClassFileChanges {
  private final ProcessingEnvironment environment;
  private final ClassOutput output;
  private final RewriteChooser chooser;
  private final Map<String, UnaryOperator<byte[]>> pending = new HashMap<>();
  private final Map<String, List<String>> missedByCause = new LinkedHashMap<>();

  public ClassFileChanges(
      ProcessingEnvironment environment, ClassOutput output, RewriteChooser chooser) {
    this.environment = environment;
    this.output = output;
    this.chooser = chooser;
  }

  /** Chooses the change for a class that javac is about to write. */
  public void plan(TypeElement type) throws UnresolvedTypeException {
    UnaryOperator<byte[]> change = chooser.rewriteOf(type);
    if (change != null) {
      pending.put(binaryName(type), change);
    }
  }

  /** Changes a class that an earlier run has written, since its stand-in is new or has changed. */
  public void applyToEarlierOutput(TypeElement type) throws UnresolvedTypeException {
    UnaryOperator<byte[]> change = chooser.rewriteOf(type);
    if (change != null) {
      apply(change, type, output.classFile(type));
    }
  }

  /** Makes the planned change, if any, to a class that javac has just written. */
  public void written(TypeElement type, FileObject source) {
    UnaryOperator<byte[]> change = pending.isEmpty() ? null : pending.remove(binaryName(type));
    if (change != null) {
      apply(change, type, output.classFile(type, source));
    }
  }

  /** Warns of the changes that could not be made. */
  public void reportMissed() {
    missedByCause.forEach(
        (cause, classes) -> {
          String others = classes.size() > 1 ? " and " + (classes.size() - 1) + " more" : "";
          Problem.CANNOT_REWRITE.printTo(environment.getMessager(), classes.get(0) + others, cause);
        });
  }

  private void apply(UnaryOperator<byte[]> change, TypeElement type, @Nullable Path file) {
    if (file == null) {
      missed(type, "the compiler keeps its class files in memory");
      return;
    }
    // Emptying a file before writing it would make a file system such as ext4 flush it to disk.
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
      byte[] compiled = new byte[(int) content.length()];
      content.readFully(compiled);
      byte[] changed = change.apply(compiled);
      content.seek(0);
      content.write(changed);
      content.setLength(changed.length);
    } catch (IOException | RuntimeException e) { // ASM refuses the class files of a newer Java.
      missed(type, "its class file could not be changed (" + e + ")");
    }
  }

  private void missed(TypeElement type, String cause) {
    missedByCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(binaryName(type));
  }

  private String binaryName(TypeElement type) {
    return environment.getElementUtils().getBinaryName(type).toString();
  }
}
