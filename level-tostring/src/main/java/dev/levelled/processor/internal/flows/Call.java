package dev.levelled.processor.internal.flows;

import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * One call of a method or constructor, with the secrets that go into it.
 *
 * @param receiverTree what stands before the dot, or null
 * @param argumentTrees empty for a method reference, whose arguments are not written anywhere
 */
record Call(
    AnalysedFile file,
    ExecutableElement method,
    @Nullable Tree receiverTree,
    Secrets receiver,
    List<? extends Tree> argumentTrees,
    List<Secrets> arguments) {

  String name() {
    return method.getSimpleName().toString();
  }

  boolean isStatic() {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  boolean isConstructor() {
    return method.getKind() == ElementKind.CONSTRUCTOR;
  }

  /** How a message names this call as a step on a secret's way. */
  String step() {
    Name owner = Objects.requireNonNull(method.getEnclosingElement()).getSimpleName();
    if (isConstructor()) {
      return "new " + owner + "()";
    }
    return (isStatic() ? owner + "." : "") + name() + "()";
  }

  Secrets argument(int index) {
    return index >= 0 && index < arguments.size() ? arguments.get(index) : Secrets.NONE;
  }

  Secrets lastArgument() {
    return argument(arguments.size() - 1);
  }

  Secrets argumentsFrom(int first) {
    Secrets all = Secrets.NONE;
    for (int i = first; i < arguments.size(); i++) {
      all = all.and(arguments.get(i));
    }
    return all;
  }

  /** The value of an argument that is a constant, and otherwise null. */
  @Nullable Object constant(int index) {
    return index < argumentTrees.size() ? file.constant(argumentTrees.get(index)) : null;
  }
}
