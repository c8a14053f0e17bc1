package dev.levelled.processor.internal.flows;

import dev.levelled.processor.internal.compiler.ClassOutput;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Secrecy;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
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
  private final Map<TypeElement, Secrecy> known = new HashMap<>();

  SecretMembers(StandIns standIns, Elements elements, @Nullable ProcessingEnvironment environment) {
    this.output = environment == null ? null : new ClassOutput(environment);
    this.elements = elements;
    this.standIns = standIns;
  }

  /** The secrets of one compilation. To be called while the processor starts. */
  public static SecretMembers in(Javac javac, ProcessingEnvironment environment) {
    StandIns standIns = new StandIns(javac.trees(), environment);
    javac.listen(standIns);
    return new SecretMembers(standIns, environment.getElementUtils(), environment);
  }

  /** What {@code type} keeps secret, by its annotations, by a stand-in's, or as a data class. */
  Secrecy of(TypeElement type) throws UnresolvedTypeException {
    Secrecy secrecy = known.get(type);
    if (secrecy == null) {
      secrecy = Supertypes.isJdk(type) ? new Secrecy(false, List.of()) : read(type);
      known.put(type, secrecy);
    }
    return secrecy;
  }

  private Secrecy read(TypeElement type) throws UnresolvedTypeException {
    Secrecy own = Secrecy.of(type);
    boolean whole = own.whole();
    Set<String> names = new LinkedHashSet<>(own.secretNames());
    names.addAll(DataClassCompanions.credentialsOf(type, elements, output));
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
    return new Secrecy(whole, List.copyOf(names));
  }

  /**
   * The name of the secret that {@code member} reads, or null if it reads none.
   *
   * @param holder the class of the object that it is read from, which may have inherited it
   */
  @Nullable String readBy(Element member, TypeElement holder) throws UnresolvedTypeException {
    String name = member.getSimpleName().toString();
    if (member.getModifiers().contains(Modifier.STATIC)
        || !(member.getKind() == ElementKind.FIELD || isAccessor(member))
        || Supertypes.isJdk(holder)) {
      return null;
    }
    LombokBuilder builder = LombokBuilder.ofBuilderClass(holder);
    Secrecy secrecy = of(builder == null ? holder : builder.product());
    for (String secret : secrecy.secretNames()) {
      if (member.getKind().isField()
          ? LombokBuilder.memberOf(name).equals(secret)
          : Getters.isGetter(name, secret)) {
        return secret;
      }
    }
    return secrecy.whole() && member instanceof ExecutableElement method && unwraps(method)
        ? name
        : null;
  }

  private static boolean isAccessor(Element member) {
    return member.getKind() == ElementKind.METHOD
        && member instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !Syntax.ownerName(method).equals("java.lang.Object")
        && !method.getSimpleName().contentEquals("toString");
  }

  /** An interface has no fields, so the text that its abstract methods give is its value. */
  private static boolean unwraps(ExecutableElement method) {
    return UNWRAPS.matcher(method.getSimpleName()).matches()
        || (method.getModifiers().contains(Modifier.ABSTRACT)
            && Syntax.isText(method.getReturnType())
            && !Masks.saysMasked(method.getSimpleName()));
  }
}
