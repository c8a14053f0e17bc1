package dev.levelled.processor.internal.compiler;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What javac offers beyond the standard processing API: method bodies, and its progress. */
public final class Javac {
  private static final int MAX_WRAPPERS = 8;

  private final JavacTask task;
  private final Trees trees;

  private Javac(ProcessingEnvironment environment) {
    this.task = JavacTask.instance(environment);
    this.trees = Trees.instance(task);
  }

  /** The javac that runs the processor, or null under another compiler. */
  public static @Nullable Javac behind(ProcessingEnvironment environment) {
    ProcessingEnvironment each = environment;
    for (int i = 0; i < MAX_WRAPPERS && each != null; i++) {
      if (each.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return new Javac(each);
      }
      each = wrappedBy(each);
    }
    return null;
  }

  /** Gradle wraps javac's environment in a class of its own, and IntelliJ IDEA in a proxy. */
  private static @Nullable ProcessingEnvironment wrappedBy(ProcessingEnvironment wrapper) {
    Object holder =
        Proxy.isProxyClass(wrapper.getClass()) ? Proxy.getInvocationHandler(wrapper) : wrapper;
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException e) {
          return null;
        }
      }
    }
    return null;
  }

  public void listen(TaskListener listener) {
    task.addTaskListener(listener);
  }

  public Trees trees() {
    return trees;
  }

  /** The top-level classes that javac has read from source, in the packages that are wanted. */
  public List<TypeElement> sourceClasses(Predicate<Element> wanted) {
    List<TypeElement> classes = new ArrayList<>();
    for (ModuleElement module : task.getElements().getAllModuleElements()) {
      if (ModuleFinder.ofSystem().find(module.getQualifiedName().toString()).isEmpty()) {
        for (Element each : module.getEnclosedElements()) {
          if (wanted.test(each)) {
            classes.addAll(ElementFilter.typesIn(each.getEnclosedElements()));
          }
        }
      }
    }
    classes.removeIf(type -> trees.getTree(type) == null);
    return classes;
  }

  /** The file that declares {@code type}, or null if it is not compiled from one on disk. */
  public @Nullable Path sourceFile(TypeElement type) {
    TreePath path = trees.getPath(type);
    return path == null ? null : ClassOutput.existing(path.getCompilationUnit().getSourceFile());
  }
}
