package dev.levelled.processor.internal.rewriting;

import dev.levelled.processor.internal.dataclasses.DataClasses;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.rewriting.ToStringRewriter.IfInherited;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a class file changes: a replaced {@code toString()}, a masked builder, or not at all.
 */
public final class RewriteChooser {
  private final ToStringReplacement replacement;
  private final LombokToString lombok;
  private final DataClasses dataClasses;

  public RewriteChooser(
      ToStringReplacement replacement, LombokToString lombok, DataClasses dataClasses) {
    this.dataClasses = dataClasses;
    this.replacement = replacement;
    this.lombok = lombok;
  }

  /** The change to make to the class file of {@code type}, or null for none. */
  @Nullable UnaryOperator<byte[]> rewriteOf(TypeElement type) throws UnresolvedTypeException {
    if (!replacement.isActiveFor(type) || type.getKind().isInterface()) {
      return null;
    } else if (!replacement.replaces(type)) {
      LombokBuilder builder = LombokBuilder.ofBuilderClass(type);
      return builder == null ? null : maskingOf(type, builder.product());
    }
    IfInherited ifInherited = ifInherited(type);
    return classFile -> ToStringRewriter.rewrite(classFile, ifInherited);
  }

  private IfInherited ifInherited(TypeElement type) throws UnresolvedTypeException {
    TypeElement declarer = ToStringMethod.declarer(type);
    if (ToStringMethod.is(Modifier.FINAL, declarer)
        || ToStringMethod.is(Modifier.ABSTRACT, declarer)) {
      return IfInherited.LEAVE; // The superclass's is replaced, or each subclass writes its own.
    }
    return Supertypes.isSubtype(type, "java.io.Serializable")
        ? IfInherited.OVERRIDE_AND_KEEP_SERIAL_VERSION
        : IfInherited.OVERRIDE;
  }

  private @Nullable UnaryOperator<byte[]> maskingOf(TypeElement builder, TypeElement product)
      throws UnresolvedTypeException {
    Predicate<String> mayShow = mayShow(builder, product);
    return mayShow == null
        ? null
        : new BuilderRewriter(
                Supertypes.nestedName(builder),
                field -> mayShow.test(LombokBuilder.memberOf(field)))
            ::rewrite;
  }

  /** Tells the members that a builder of {@code product} may print; null if it may print all. */
  private @Nullable Predicate<String> mayShow(TypeElement builder, TypeElement product)
      throws UnresolvedTypeException {
    if (Supertypes.secrecy(product.asType()).isSecret()) {
      return name -> false;
    }
    boolean annotated = false;
    for (TypeElement each : Supertypes.classChain(product)) {
      annotated |= Declaration.own(each) != null;
    }
    boolean listed = Declaration.own(product) == null && dataClasses.isListed(builder);
    // A constructor's parameter may fill a secret of another name, so unknown names are masked too.
    Set<String> harmless = new HashSet<>(Set.of(BuilderRewriter.SUPER));
    Set<String> hidden = new HashSet<>();
    for (Member member : new Members(product).all()) {
      boolean hides =
          member.marks().asSecretAs(Supertypes.secrecy(member.type())).hides()
              || member.isLeftOutBy(lombok)
              || (listed && member.looksLikeCredential(member.name()));
      (hides ? hidden : harmless).add(member.name());
    }
    harmless.removeAll(hidden);
    return (annotated || listed) && !hidden.isEmpty() ? harmless::contains : null;
  }
}
