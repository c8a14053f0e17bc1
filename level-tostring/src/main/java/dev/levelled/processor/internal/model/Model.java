package dev.levelled.processor.internal.model;

import dev.levelled.LevelOfDetail;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * All that a companion says. Classes are given by binary name.
 *
 * @param annotated the class that has the annotation, after which the companion is named
 * @param described the class that prints: {@code annotated}, unless that is a stand-in
 * @param dataClass null if an annotation describes the class
 * @param replacesToString whether the build replaces the {@code toString()} of {@code described}
 */
public record Model(
    String annotated,
    String described,
    List<Inherited> inherited,
    List<Printed> printed,
    @Nullable DataClass dataClass,
    boolean replacesToString) {
  /** What a companion's name has after that of its class. */
  public static final String COMPANION_SUFFIX = "$$Levelled";

  public Model {
    inherited = List.copyOf(inherited);
    printed = List.copyOf(printed);
  }

  /** The model of a secret type, whose companion only has its {@code toString()} checked. */
  public static Model withoutMembers(String type) {
    return new Model(type, type, List.of(), List.of(), null, false);
  }

  /** The binary name of the companion. */
  public String companion() {
    return annotated + COMPANION_SUFFIX;
  }

  /** This model, in a build that replaces the {@code toString()} of its class. */
  public Model withReplacedToString() {
    return new Model(annotated, described, inherited, printed, dataClass, true);
  }

  /**
   * What is particular to a class that is levelled without an annotation.
   *
   * @param showsSuperclass whether its {@code toString()} included that of its superclass
   * @param namesSubclasses whether a subclass that inherits the method printed its own name
   * @param members the names of all that it shows, for the compilation of its subclasses
   */
  public record DataClass(boolean showsSuperclass, boolean namesSubclasses, List<String> members) {}

  /** A change to a member that an ancestor's companion prints. */
  public record Inherited(String name, LevelOfDetail detail) {}

  /**
   * A member that this companion prints.
   *
   * @param declaredAs the name of the field or method, where {@code name} is the one that prints
   * @param keepLast null unless it is secret
   */
  public record Printed(
      Kind kind,
      String owner,
      String declaredAs,
      String name,
      LevelOfDetail detail,
      @Nullable Integer keepLast) {
    public static Printed of(
        Member member, LevelOfDetail detail, @Nullable Integer keepLast, Elements elements) {
      Element element = member.element();
      AnnotationUse getter = AnnotationUse.of("lombok.Getter", element);
      Kind field = getter != null && getter.isTrue("lazy") ? Kind.LAZY_FIELD : Kind.FIELD;
      return new Printed(
          element.getKind().isField() ? field : Kind.METHOD,
          elements.getBinaryName(member.owner()).toString(),
          element.getSimpleName().toString(),
          member.name(),
          detail,
          keepLast);
    }
  }

  /** How a member is read. */
  public enum Kind {
    FIELD,
    LAZY_FIELD,
    METHOD
  }
}
