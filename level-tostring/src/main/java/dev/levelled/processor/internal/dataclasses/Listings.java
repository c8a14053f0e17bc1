package dev.levelled.processor.internal.dataclasses;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.levelled.LevelledToString;
import dev.levelled.processor.internal.compiler.Javac;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.KotlinMetadata;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.syntax.Syntax;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds out what the {@code toString()} of a class shows, or why the class must be left alone. */
final class Listings {
  private final LombokToString lombok;
  private final @Nullable Javac javac;

  Listings(LombokToString lombok, @Nullable Javac javac) {
    this.lombok = lombok;
    this.javac = javac;
  }

  /** The listing, or null if {@code type} only inherits its {@code toString()}. */
  @Nullable Listing of(TypeElement type) throws LeftAloneException, UnresolvedTypeException {
    if (type.getKind() == ElementKind.ENUM) {
      throw new LeftAloneException("it is an enum", LeftAlone.Text.SAFE);
    }
    Listing listing = read(type);
    if (listing == null) {
      return null;
    }
    checkAncestors(type);
    String valueUse = ToStringMethod.useAsValue(type);
    if (valueUse != null) {
      throw new LeftAloneException(valueUse + ", so its text is its value");
    } else if (javac != null && usesItsOwnText(javac.trees().getTree(type))) {
      throw new LeftAloneException("its own methods use its text, which may be its value");
    }
    return listing;
  }

  private @Nullable Listing read(TypeElement type)
      throws LeftAloneException, UnresolvedTypeException {
    Element method = OwnMembers.method(type, "toString");
    if (KotlinMetadata.generatesToString(type)) {
      return GeneratedListings.ofKotlin(type);
    } else if (LombokToString.isRequestedBy(type)
        && (method == null || LombokToString.isGenerated(method))) {
      return GeneratedListings.ofLombok(type, lombok);
    }
    TreePath source = javac == null || method == null ? null : javac.trees().getPath(method);
    if (source != null && !KotlinMetadata.isKotlin(type)) {
      return WrittenListing.of(type, source);
    } else if (ToStringMethod.isHandWritten(type)) {
      throw new LeftAloneException(
          "only javac shows a processor what a hand-written toString() does",
          LeftAlone.Text.UNREADABLE);
    }
    return type.getKind() == ElementKind.RECORD ? GeneratedListings.ofRecord(type) : null;
  }

  private void checkAncestors(TypeElement type) throws LeftAloneException, UnresolvedTypeException {
    if (Supertypes.isSubtype(type, "java.lang.Throwable")) {
      throw new LeftAloneException("it is an exception");
    } else if (Supertypes.isSubtype(type, LevelledToString.class.getName())) {
      throw new LeftAloneException("it implements LevelledToString");
    }
    for (TypeElement ancestor : Supertypes.classChain(type)) {
      if (Declaration.keepsToString(ancestor)) {
        throw new LeftAloneException(ancestor.getSimpleName() + " says keepToString");
      }
    }
  }

  /** As in {@code hashCode() { return toString().hashCode(); }}, which a brief text would break. */
  private static boolean usesItsOwnText(@Nullable ClassTree type) {
    Predicate<Tree> callsToString = part -> WrittenCall.of(part).isJust("toString");
    return type != null
        && type.getMembers().stream()
            .anyMatch(
                member -> member instanceof MethodTree && Syntax.contains(member, callsToString));
  }
}
