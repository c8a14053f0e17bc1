package dev.levelled.processor.internal.model;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.messages.Problem;
import dev.levelled.processor.internal.messages.ProblemReport;
import dev.levelled.processor.internal.messages.SpellingSuggestions;
import dev.levelled.processor.internal.model.Member.Reader;
import dev.levelled.processor.internal.model.Model.Inherited;
import dev.levelled.processor.internal.model.Model.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Applies one declaration to the members of its class, and reports what does not fit. */
public final class ModelReader {
  private final Elements elements;
  private final LombokToString lombok;
  private final Declaration declaration;
  private final TypeElement annotated;
  private final ProblemReport report;

  public ModelReader(
      Elements elements, LombokToString lombok, Declaration declaration, ProblemReport report) {
    this.lombok = lombok;
    this.elements = elements;
    this.declaration = declaration;
    this.annotated = declaration.annotated();
    this.report = report;
  }

  /** The model, or null if the declaration is of no class that can be printed. */
  public @Nullable Model read() throws UnresolvedTypeException {
    TypeElement type = described();
    if (type == null) {
      return null;
    }
    Members members = new Members(type);
    if (declaration.isStandIn()) {
      for (Member mirror : OwnMembers.of(annotated)) {
        if (!members.mark(mirror)) {
          unknown(mirror.name(), mirror.reportAt(), type, members);
        }
      }
    }
    declaration.brief().forEach(name -> list(name, LevelOfDetail.BRIEF, type, members));
    for (String name : declaration.medium()) {
      if (declaration.brief().contains(name) && members.named(name) != null) {
        report.add(Problem.LISTED_TWICE, annotated, type.getSimpleName(), name);
      } else {
        list(name, LevelOfDetail.MEDIUM, type, members);
      }
    }
    return model(type, members.all());
  }

  private @Nullable TypeElement described() throws UnresolvedTypeException {
    TypeMirror of = declaration.of();
    TypeElement type = of == null ? annotated : Supertypes.element(of);
    if (type == null || (of != null && Supertypes.isJdk(type))) {
      report.add(Problem.NO_STAND_IN_FOR, annotated, of);
    } else if (type.getKind().isInterface()
        && (of != null || ValueTypes.generatorOf(type) == null)) {
      report.add(Problem.NOT_A_CLASS, annotated, type.getSimpleName());
    } else if (of != null && Declaration.on(type) != null) {
      report.add(Problem.ALREADY_ANNOTATED, annotated, type.getSimpleName());
    } else {
      return type;
    }
    return null;
  }

  private void list(String name, LevelOfDetail detail, TypeElement type, Members members) {
    Member member = members.named(name);
    if (member == null) {
      unknown(name, annotated, type, members);
      return;
    }
    String list = detail.name().toLowerCase(Locale.ROOT);
    LevelOfDetail marked = member.marks().detail();
    if (member.marks().omitted()) {
      report.add(Problem.OMITTED_AND_LISTED, reportAt(member), type.getSimpleName(), name, list);
    } else if (isDeclaredHere(member) && marked != null && marked != detail) {
      report.add(
          Problem.LISTED_AND_MARKED, reportAt(member), type.getSimpleName(), name, marked, list);
    }
    members.show(name, detail);
  }

  private void unknown(String name, Element reportAt, TypeElement type, Members members) {
    Element field = members.unprinted(name);
    if (field == null) {
      List<String> names = members.all().stream().map(Member::name).distinct().toList();
      String advice = SpellingSuggestions.advice(name, names);
      report.add(Problem.UNKNOWN_FIELD, reportAt, type.getSimpleName(), name, advice);
    } else {
      String why = field.getModifiers().contains(Modifier.STATIC) ? "static" : "not your own field";
      report.add(Problem.UNPRINTED_FIELD, reportAt, type.getSimpleName(), name, why);
    }
  }

  private Model model(TypeElement type, List<Member> members) throws UnresolvedTypeException {
    List<Inherited> inherited = new ArrayList<>();
    List<Printed> printed = new ArrayList<>();
    for (Member member : members) {
      LevelOfDetail detail = requireNonNullElse(member.marks().detail(), LevelOfDetail.ALL);
      boolean moved = member.reader() == Reader.INHERITED_AT_OUR_DETAIL;
      // An ancestor's companion does not print what Lombok leaves out, so this one must.
      boolean instead =
          member.reader() == Reader.OURS_INSTEAD
              || (moved && isField(member) && lombok.leavesOut(member.element(), member.owner()));
      if (instead || moved) {
        inherited.add(new Inherited(member.name(), instead ? LevelOfDetail.NONE : detail));
      }
      if ((instead || member.reader() == Reader.OURS)
          && !member.marks().omitted()
          && !member.isLeftOutBy(lombok)) {
        printed.add(printed(member, detail, type));
      }
    }
    return new Model(binaryName(annotated), binaryName(type), inherited, printed, null, false);
  }

  private Printed printed(Member member, LevelOfDetail detail, TypeElement type)
      throws UnresolvedTypeException {
    Integer keepLast = member.marks().asSecretAs(Supertypes.secrecy(member.type())).keepLast();
    if (keepLast == null
        && member.looksLikeCredential(member.name())
        && !Supertypes.secrecy(type.asType())
            .asSecretAs(MemberAnnotations.on(annotated))
            .isSecret()) {
      report.add(
          Problem.UNMASKED_CREDENTIAL, reportAt(member), type.getSimpleName(), member.name());
    }
    String hiddenBy = keepLast == null && member.marks().isEmpty() ? hiddenBy(member) : null;
    if (hiddenBy != null
        && !ProblemReport.isSuppressed(Problem.HIDDEN_ELSEWHERE, member.element())) {
      report.add(
          Problem.HIDDEN_ELSEWHERE,
          reportAt(member),
          type.getSimpleName(),
          member.name(),
          hiddenBy);
    }
    return Printed.of(member, detail, keepLast, elements);
  }

  /** What keeps a field out of the application's other output, which hints at a secret. */
  private static @Nullable String hiddenBy(Member field) throws UnresolvedTypeException {
    for (Element each : field.owner().getEnclosedElements()) {
      AnnotationUse ignore = AnnotationUse.of("com.fasterxml.jackson.annotation.JsonIgnore", each);
      if (ignore != null
          && !Boolean.FALSE.equals(ignore.value("value", Boolean.class))
          && Getters.isGetter(each.getSimpleName().toString(), field.name())) {
        return "@JsonIgnore";
      }
    }
    return field.element().getModifiers().contains(Modifier.TRANSIENT) ? "transient" : null;
  }

  private static boolean isField(Member member) {
    return member.element().getKind().isField();
  }

  /** A member of a superclass may lie in a jar, where no message can be shown. */
  private Element reportAt(Member member) {
    return isDeclaredHere(member) ? member.reportAt() : annotated;
  }

  private boolean isDeclaredHere(Member member) {
    return annotated.equals(member.reportAt().getEnclosingElement());
  }

  private String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }
}
