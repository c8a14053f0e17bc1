package dev.levelled.processor.internal.checks;

import com.sun.source.util.Trees;
import dev.levelled.processor.internal.flows.SecretMembers;
import dev.levelled.processor.internal.flows.SecretReads;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.model.Declaration;
import dev.levelled.processor.internal.model.KotlinMetadata;
import dev.levelled.processor.internal.model.LombokBuilder;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.Member;
import dev.levelled.processor.internal.model.Members;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.Secrecy;
import dev.levelled.processor.internal.model.Supertypes;
import dev.levelled.processor.internal.model.ToStringMethod;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import dev.levelled.processor.internal.model.ValueTypes;
import dev.levelled.processor.internal.rewriting.ToStringReplacement;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Warns of a {@code toString()} that prints a secret and is not replaced. */
public final class ToStringLeaks {
  private static final String OR_REPLACE = " Or compile with -Alevelled.toString=replace.";

  private final ToStringReplacement replacement;
  private final LombokToString lombok;

  public ToStringLeaks(ToStringReplacement replacement, LombokToString lombok) {
    this.replacement = replacement;
    this.lombok = lombok;
  }

  /** Checks what needs no method body: records, Lombok, its builders, and Kotlin's data classes. */
  public void checkGenerated(TypeElement type, ProblemReport report)
      throws UnresolvedTypeException {
    replacement.reportObstacle(type, report);
    if (!replacement.isActiveFor(type)) {
      for (LombokBuilder builder : LombokBuilder.declaredIn(type)) {
        checkBuilder(builder, type, report);
      }
    }
    String author = generator(type);
    if (author != null && isLevelled(type) && !replacement.replaces(type)) {
      List<String> leaked = new ArrayList<>();
      List<String> secrets = Secrecy.of(type).secretNames();
      for (Member member : new Members(type).all()) {
        if (secrets.contains(member.name()) && prints(member, type)) {
          leaked.add(member.name());
        }
      }
      if (!leaked.isEmpty()) {
        String names = String.join(", ", leaked);
        report.add(Problem.LEAKING_TO_STRING, type, author, nameOf(type), names, fixFor(type));
      }
    }
  }

  /** Checks the body of a method written by hand, which only javac shows. */
  public void checkHandWritten(
      TypeElement type, Trees trees, SecretMembers secrets, ProblemReport report)
      throws UnresolvedTypeException {
    Element method = OwnMembers.method(type, "toString");
    if (method == null
        || !ToStringMethod.isHandWritten(type)
        || replacement.replaces(type)
        // The warning is on the value type, where its author can act on it.
        || ValueTypes.isGeneratedClass(type)
        // The option masks the text of a builder too.
        || (replacement.isActiveFor(type) && LombokBuilder.ofBuilderClass(type) != null)) {
      return;
    }
    String names = String.join(", ", SecretReads.of(method, type, trees, secrets));
    if (!names.isEmpty()) {
      Problem problem = isLevelled(type) ? Problem.READS_SECRET : Problem.READS_OTHERS_SECRET;
      report.add(problem, method, nameOf(type), names, fixFor(type));
    }
  }

  /** Who writes the {@code toString()} of {@code type}; null if a person does, or nobody. */
  private static @Nullable String generator(TypeElement type) throws UnresolvedTypeException {
    if (ToStringMethod.isHandWritten(type)) {
      return null;
    } else if (ValueTypes.generatorOf(type) != null) {
      return ValueTypes.generatorOf(type);
    } else if (KotlinMetadata.generatesToString(type)) {
      return "Kotlin";
    } else if (LombokToString.isRequestedBy(type)) {
      return "Lombok";
    }
    return type.getKind() == ElementKind.RECORD ? "the compiler" : null;
  }

  private static boolean isLevelled(TypeElement type) throws UnresolvedTypeException {
    return Declaration.own(type) != null || Supertypes.secrecy(type.asType()).isSecret();
  }

  /** Whether the generated {@code toString()} of {@code type} shows {@code member}. */
  private boolean prints(Member member, TypeElement type) throws UnresolvedTypeException {
    if (ValueTypes.isProperty(member.element(), type)) {
      return !ValueTypes.leavesOut(member.element());
    }
    Element field = OwnMembers.field(type, member.name());
    if (field == null || !member.owner().equals(type)) {
      return false;
    } else if (!KotlinMetadata.isKotlin(type)) {
      return !LombokToString.isRequestedBy(type) || !lombok.leavesOut(field, type);
    }
    List<ExecutableElement> copies = KotlinMetadata.copyMethods(type);
    return copies.isEmpty()
        || copies.get(0).getParameters().stream()
            .anyMatch(each -> each.getSimpleName().contentEquals(field.getSimpleName()));
  }

  private void checkBuilder(LombokBuilder builder, TypeElement type, ProblemReport report)
      throws UnresolvedTypeException {
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      // Lombok completes a class that the user began, and keeps a toString() that is there.
      if (builder.isOrWillBe(nested) && ToStringMethod.isHandWritten(nested)) {
        return;
      }
    }
    List<String> leaked = new ArrayList<>(builder.properties());
    leaked.retainAll(Secrecy.of(builder.product()).secretNames());
    if (!leaked.isEmpty()) {
      report.add(
          Problem.LEAKING_BUILDER,
          builder.annotated(),
          builder.product().getSimpleName(),
          String.join(", ", leaked));
    }
  }

  private static String nameOf(TypeElement type) {
    return type.getSimpleName().isEmpty() ? "this class" : type.getSimpleName().toString();
  }

  private String fixFor(TypeElement type) throws UnresolvedTypeException {
    return ToStringMethod.cure(type) + (replacement.wouldHelp(type) ? OR_REPLACE : "");
  }
}
