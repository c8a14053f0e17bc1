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
import java.util.Collection;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Warns of a {@code toString()} that prints a secret and is not replaced. */
public final class LeakCheck {
  private static final String OR_REPLACE = " Or compile with -Alevelled.toString=replace.";

  private final ToStringReplacement replacement;
  private final LombokToString lombok;

  public LeakCheck(ToStringReplacement replacement, LombokToString lombok) {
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
      warn(Problem.LEAKING_TO_STRING, type, type, author, leaked, report);
    }
  }

  /** Checks the body of a method written by hand, which only javac shows. */
  public void checkHandWritten(
      TypeElement type, Trees trees, SecretMembers secrets, ProblemReport report)
      throws UnresolvedTypeException {
    Element method = OwnMembers.method(type, "toString");
    if (method == null || !ToStringMethod.isHandWritten(type) || replacement.replaces(type)) {
      return;
    } else if (ValueTypes.isGeneratedClass(type)) {
      return; // The warning is on the value type, where its author can act on it.
    }
    boolean builder = LombokBuilder.ofBuilderClass(type) != null;
    if (!(builder && (replacement.isActiveFor(type) || LombokToString.isGenerated(method)))) {
      warn(
          Problem.READS_SECRET,
          method,
          type,
          "",
          SecretReads.of(method, type, trees, secrets),
          report);
    }
  }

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
    return KotlinMetadata.copyMethods(type).stream()
        .findFirst()
        .map(
            copy ->
                copy.getParameters().stream()
                    .anyMatch(each -> each.getSimpleName().contentEquals(field.getSimpleName())))
        .orElse(true);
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

  private void warn(
      Problem problem,
      Element at,
      TypeElement type,
      String author,
      Collection<String> leaked,
      ProblemReport report)
      throws UnresolvedTypeException {
    if (leaked.isEmpty()) {
      return;
    }
    String names = String.join(", ", leaked);
    String name = type.getSimpleName().isEmpty() ? "this class" : type.getSimpleName().toString();
    if (!isLevelled(type)) {
      report.add(Problem.READS_OTHERS_SECRET, at, name, names);
    } else {
      String fix = ToStringMethod.cure(type) + (replacement.wouldHelp(type) ? OR_REPLACE : "");
      report.add(problem, at, author, name, names, fix);
    }
  }
}
