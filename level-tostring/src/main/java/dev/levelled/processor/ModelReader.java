package dev.levelled.processor;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.Member.Reader;
import dev.levelled.processor.Model.Inherited;
import dev.levelled.processor.Model.Kind;
import dev.levelled.processor.Model.Printed;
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
final class ModelReader {
  private final Elements elements;
  private final Declaration declaration;
  private final TypeElement annotated;
  private final Report report;

  ModelReader(Elements elements, Declaration declaration, Report report) {
    this.elements = elements;
    this.declaration = declaration;
    this.annotated = declaration.annotated();
    this.report = report;
  }

  /** The model, or null if the declaration is of no class that can be printed. */
  @Nullable Model read() throws Unresolved {
    TypeElement type = described();
    if (type == null) {
      return null;
    }
    Members members = new Members(type);
    if (declaration.isStandIn()) {
      for (Member mirror : OwnMembers.of(annotated)) {
        if (!members.mark(mirror)) {
          unknown(mirror.name(), mirror.site(), type, members);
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

  private @Nullable TypeElement described() throws Unresolved {
    TypeMirror of = declaration.of();
    TypeElement type = of == null ? annotated : Lineage.element(of);
    if (type == null || (of != null && Lineage.isJdk(type))) {
      report.add(Problem.NO_STAND_IN_FOR, annotated, of);
    } else if (type.getKind().isInterface()) {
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
      report.add(Problem.OMITTED_AND_LISTED, site(member), type.getSimpleName(), name, list);
    } else if (isDeclaredHere(member) && marked != null && marked != detail) {
      report.add(Problem.LISTED_AND_MARKED, site(member), type.getSimpleName(), name, marked, list);
    }
    members.show(name, detail);
  }

  private void unknown(String name, Element site, TypeElement type, Members members) {
    Element field = members.unprinted(name);
    if (field == null) {
      List<String> names = members.all().stream().map(Member::name).distinct().toList();
      String advice = Suggestions.advice(name, names);
      report.add(Problem.UNKNOWN_FIELD, site, type.getSimpleName(), name, advice);
    } else {
      String why = field.getModifiers().contains(Modifier.STATIC) ? "static" : "not your own field";
      report.add(Problem.UNPRINTED_FIELD, site, type.getSimpleName(), name, why);
    }
  }

  private Model model(TypeElement type, List<Member> members) throws Unresolved {
    List<Inherited> inherited = new ArrayList<>();
    List<Printed> printed = new ArrayList<>();
    for (Member member : members) {
      LevelOfDetail detail = requireNonNullElse(member.marks().detail(), LevelOfDetail.ALL);
      boolean instead = member.reader() == Reader.OURS_INSTEAD;
      if (member.reader() == Reader.INHERITED_AT_OUR_DETAIL) {
        inherited.add(new Inherited(member.name(), detail));
      } else if (instead) {
        inherited.add(new Inherited(member.name(), LevelOfDetail.NONE));
      }
      if ((instead || member.reader() == Reader.OURS) && !member.marks().omitted()) {
        printed.add(printed(member, detail, type));
      }
    }
    return new Model(binaryName(annotated), binaryName(type), inherited, printed);
  }

  private Printed printed(Member member, LevelOfDetail detail, TypeElement type) throws Unresolved {
    Integer keepLast = member.marks().asSecretAs(Lineage.secrecy(member.type())).keepLast();
    if (keepLast == null
        && Credentials.looksLikeOne(member)
        && !Lineage.secrecy(type.asType()).asSecretAs(Marks.on(annotated)).isSecret()
        && !Report.isSuppressed(Problem.UNMASKED_CREDENTIAL, member.element())) {
      report.add(Problem.UNMASKED_CREDENTIAL, site(member), type.getSimpleName(), member.name());
    }
    if (keepLast == null
        && member.marks().isEmpty()
        && Lombok.excludes(member.element(), member.owner())) {
      report.add(Problem.EXCLUDED_FROM_LOMBOK, site(member), type.getSimpleName(), member.name());
    }
    return new Printed(
        kind(member.element()), binaryName(member.owner()), member.name(), detail, keepLast);
  }

  private static Kind kind(Element member) {
    if (!member.getKind().isField()) {
      return Kind.METHOD;
    }
    return Lombok.isLazy(member) ? Kind.LAZY_FIELD : Kind.FIELD;
  }

  /** A member of a superclass may lie in a jar, where no message can be shown. */
  private Element site(Member member) {
    return isDeclaredHere(member) ? member.site() : annotated;
  }

  private boolean isDeclaredHere(Member member) {
    return annotated.equals(member.site().getEnclosingElement());
  }

  private String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }
}
