package dev.levelled.processor.internal.flows;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.syntax.Syntax;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Says which secrets a value has before anything flows into it. */
final class Sources {
  private final SecretMembers members;

  Sources(SecretMembers members) {
    this.members = members;
  }

  /** Whether {@code tree}, somewhere in the code of {@code type}, may give a secret. */
  boolean mayBeginAt(Tree tree, Element type, AnalysedFile file) {
    if (!Syntax.isName(tree)) {
      // Only the walk knows what a local class inherits, and what a record pattern reads.
      return tree instanceof ClassTree || Syntax.isRecordPattern(tree);
    }
    Element used = file.element(tree);
    if (used instanceof VariableElement variable && !variable.getKind().isField()) {
      return !NamedCredentials.in(variable).isEmpty() || !component(variable).isEmpty();
    }
    return (used instanceof VariableElement || used instanceof ExecutableElement)
        && !read(used, file.holder(used, Syntax.receiver(tree), type)).isEmpty();
  }

  /** What a variable contains when a method begins. A local gets its value later. */
  Secrets onEntry(Element variable) {
    if (variable.getKind() != ElementKind.PARAMETER && !variable.getKind().isField()) {
      return Secrets.NONE;
    }
    Secrets component = component(variable);
    return component.isEmpty() ? NamedCredentials.in(variable) : component;
  }

  /** In a record's constructor, a component can only be read as the parameter of its name. */
  private Secrets component(Element parameter) {
    if (parameter.getEnclosingElement() instanceof ExecutableElement method
        && method.getKind() == ElementKind.CONSTRUCTOR
        && method.getEnclosingElement() instanceof TypeElement type
        && type.getKind() == ElementKind.RECORD) {
      Element field = OwnMembers.field(type, parameter.getSimpleName().toString());
      return field == null ? Secrets.NONE : marked(field, type);
    }
    return Secrets.NONE;
  }

  /** The secret that a field or getter gives, on an object of the class {@code holder}. */
  Secrets read(Element member, @Nullable TypeElement holder) {
    Secrets marked = marked(member, holder);
    return marked.isEmpty() ? NamedCredentials.in(member) : marked;
  }

  /** The same, but only if the member is {@code @Secret}. */
  Secrets marked(Element member, @Nullable TypeElement holder) {
    try {
      String secret = members.readBy(member, holder);
      if (holder == null || secret == null || printsMasked(member)) {
        return Secrets.NONE;
      }
      String owner = holder.getSimpleName().toString();
      return Secrets.from(
          owner.isEmpty()
              ? new Origin(secret, "object", false)
              : new Origin(owner + "." + secret, owner, false));
    } catch (UnresolvedTypeException unresolved) {
      return Secrets.NONE; // javac reports what is missing.
    }
  }

  private boolean printsMasked(Element member) throws UnresolvedTypeException {
    TypeElement type =
        Supertypes.element(
            member instanceof ExecutableElement getter ? getter.getReturnType() : member.asType());
    return type != null && members.isSecretType(type);
  }
}
