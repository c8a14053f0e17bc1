package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Says which secrets a value has before anything flows into it. */
final class Sources {
  final NamedCredentials named = new NamedCredentials();
  private final SecretMembers members;

  Sources(SecretMembers members) {
    this.members = members;
  }

  /** What a variable contains when a method begins. A local gets its value later. */
  Secrets onEntry(Element variable) {
    if (variable.getKind() == ElementKind.PARAMETER
        && variable.getEnclosingElement() instanceof ExecutableElement method
        && method.getKind() == ElementKind.CONSTRUCTOR
        && method.getEnclosingElement() instanceof TypeElement type
        && type.getKind() == ElementKind.RECORD) {
      // In a record's constructor, a component can only be read as the parameter of its name.
      Element field = OwnMembers.field(type, variable.getSimpleName().toString());
      Secrets component = field == null ? Secrets.NONE : marked(field, type);
      if (!component.isEmpty()) {
        return component;
      }
    }
    return variable.getKind() == ElementKind.PARAMETER || variable.getKind().isField()
        ? named.in(variable)
        : Secrets.NONE;
  }

  /** The secret that a field or getter gives, on an object of the class {@code holder}. */
  Secrets read(Element member, @Nullable TypeElement holder) {
    Secrets marked = marked(member, holder);
    if (member instanceof ExecutableElement getter) {
      return marked.isEmpty() && getter.getParameters().isEmpty() ? named.behind(getter) : marked;
    }
    return marked.isEmpty() ? named.in(member) : marked;
  }

  /** The same, but only if the member is {@code @Secret}. */
  Secrets marked(Element member, @Nullable TypeElement holder) {
    if (holder == null) {
      return Secrets.NONE;
    }
    try {
      String secret = members.readBy(member, holder);
      if (secret == null || printsMasked(member)) {
        return Secrets.NONE;
      }
      String object =
          holder.getSimpleName().isEmpty() ? "object" : holder.getSimpleName().toString();
      return Secrets.from(
          new Origin(
              (holder.getSimpleName().isEmpty() ? "" : object + ".") + secret, object, false));
    } catch (UnresolvedTypeException unresolved) {
      return Secrets.NONE; // javac reports what is missing.
    }
  }

  private boolean printsMasked(Element member) throws UnresolvedTypeException {
    TypeElement type =
        Supertypes.element(
            member instanceof ExecutableElement getter ? getter.getReturnType() : member.asType());
    return type != null && members.of(type).whole();
  }
}
