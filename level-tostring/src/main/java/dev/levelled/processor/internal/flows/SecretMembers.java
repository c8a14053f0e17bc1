package dev.levelled.processor.internal.flows;

import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.levelled.Secret;
import dev.levelled.internal.options.CredentialNames;
import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Secrecy;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a field or method reads a {@code @Secret}. Both the check of {@code toString()} and
 * the check of log calls ask here. It keeps its answers, so it is for use after processing has
 * ended.
 */
public final class SecretMembers {
  /** The usual names of a method by which a secret type gives up its value. */
  private static final Pattern UNWRAPS =
      Pattern.compile(
          "(get|as|to)?(Value|value|String|Text|text|Bytes|bytes|Chars|chars|CharArray|ByteArray)"
              + "|get|(get)?(?i:reveal|expose|unwrap|unmask|raw|plain|cleartext).*");

  private final StandIns standIns;
  private final Elements elements;
  private final @Nullable ClassOutput output;
  private final Map<TypeElement, Secrecy> annotated = new HashMap<>();
  private final Map<TypeElement, List<String>> allNames = new HashMap<>();

  /** {@code environment} is null if javac has started no processor of ours. */
  SecretMembers(
      Trees trees,
      Elements elements,
      Consumer<TaskListener> listeners,
      @Nullable ProcessingEnvironment environment) {
    this.elements = elements;
    this.output = environment == null ? null : new ClassOutput(environment);
    this.standIns = new StandIns(trees, environment);
    listeners.accept(standIns);
  }

  /** The secrets of one compilation. To be called while the processor starts. */
  public static SecretMembers in(Javac javac, ProcessingEnvironment environment) {
    return new SecretMembers(
        javac.trees(), environment.getElementUtils(), javac::listen, environment);
  }

  /**
   * The name of the secret that {@code member} reads, or null if it reads none.
   *
   * @param holder the class of the object that it is read from, which may have inherited it
   */
  @Nullable String readBy(Element member, @Nullable TypeElement holder)
      throws UnresolvedTypeException {
    if (holder == null
        || !(member.getKind() == ElementKind.FIELD || isAccessor(member))
        || member.getModifiers().contains(Modifier.STATIC)
        || Supertypes.isJdk(holder)) {
      return null;
    }
    String name = member.getSimpleName().toString();
    // Finding out whether a class is a data class is slow, and matters only for such a name.
    for (String secret :
        CredentialNames.isName(name) ? namesIn(holder) : secrecyOf(holder).secretNames()) {
      if (member.getKind().isField()
          ? LombokBuilder.memberOf(name).equals(secret)
          : Getters.isGetter(name, secret)) {
        return secret;
      }
    }
    return isSecretType(holder) && member instanceof ExecutableElement method && unwraps(method)
        ? name
        : null;
  }

  boolean isSecretType(TypeElement type) throws UnresolvedTypeException {
    return secrecyOf(type).whole();
  }

  /** The members that are secret by an annotation, or by their names in a data class. */
  List<String> namesIn(TypeElement type) throws UnresolvedTypeException {
    List<String> names = allNames.get(type);
    if (names == null) {
      names = new ArrayList<>(secrecyOf(type).secretNames());
      names.addAll(DataClassCompanions.credentialsOf(productOf(type), elements, output));
      allNames.put(type, names);
    }
    return names;
  }

  /** What {@code type} keeps secret by its annotations or by a stand-in's. */
  private Secrecy secrecyOf(TypeElement type) throws UnresolvedTypeException {
    Secrecy secrecy = annotated.get(type);
    if (secrecy == null) {
      TypeElement product = productOf(type);
      secrecy = mayHaveSecrets(product) ? read(product) : new Secrecy(false, List.of());
      annotated.put(type, secrecy);
    }
    return secrecy;
  }

  /** A Lombok builder holds the secrets of the class that it builds; any other class its own. */
  private static TypeElement productOf(TypeElement type) throws UnresolvedTypeException {
    LombokBuilder builder = LombokBuilder.ofBuilderClass(type);
    return builder == null ? type : builder.product();
  }

  /** Rules out most classes, in a fraction of the time that it takes to find their members. */
  private boolean mayHaveSecrets(@Nullable TypeElement type) throws UnresolvedTypeException {
    if (type == null || Supertypes.isJdk(type)) {
      return false;
    }
    for (Element member : type.getEnclosedElements()) {
      if (AnnotationUse.of(Secret.class, member) != null) {
        return true;
      }
    }
    for (TypeMirror implemented : type.getInterfaces()) {
      if (mayHaveSecrets(Supertypes.element(implemented))) {
        return true;
      }
    }
    return AnnotationUse.of(Secret.class, type) != null
        || standIns.of(type) != null
        || mayHaveSecrets(Supertypes.element(type.getSuperclass()));
  }

  private Secrecy read(TypeElement type) throws UnresolvedTypeException {
    Secrecy own = Secrecy.of(type);
    boolean whole = own.whole();
    List<String> names = new ArrayList<>(own.secretNames());
    for (TypeElement each : Supertypes.classChain(type)) {
      TypeElement standIn = standIns.of(each);
      if (standIn != null) {
        boolean all = Secrecy.of(standIn).whole();
        whole |= all;
        for (Member member : all ? new Members(type).all() : OwnMembers.of(standIn)) {
          if (all || member.marks().isSecret()) {
            names.add(member.name());
          }
        }
      }
    }
    return new Secrecy(whole, names);
  }

  private static boolean isAccessor(Element member) {
    return member.getKind() == ElementKind.METHOD
        && member instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !TypeNames.ownerName(method).equals("java.lang.Object")
        && !method.getSimpleName().contentEquals("toString");
  }

  /** An interface has no fields, so the text that its abstract methods give is its value. */
  private static boolean unwraps(ExecutableElement method) {
    return UNWRAPS.matcher(method.getSimpleName()).matches()
        || (method.getModifiers().contains(Modifier.ABSTRACT)
            && TypeNames.isText(method.getReturnType())
            && !Masks.saysMasked(method.getSimpleName()));
  }
}
