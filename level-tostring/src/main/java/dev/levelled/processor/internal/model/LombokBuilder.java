package dev.levelled.processor.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * One use of Lombok's {@code @Builder} or {@code @SuperBuilder}.
 *
 * @param annotated the class, constructor or method that has the annotation
 * @param product the class that the builder builds
 * @param className the builder's name, unless {@code lombok.config} gives another
 */
public record LombokBuilder(
    Element annotated, TypeElement product, String buildMethod, String className) {
  private static final List<String> ANNOTATIONS =
      List.of("lombok.Builder", "lombok.experimental.SuperBuilder");

  /** The builders that Lombok nests in {@code type}. */
  public static List<LombokBuilder> declaredIn(TypeElement type) throws UnresolvedTypeException {
    List<Element> places = new ArrayList<>(List.of(type));
    places.addAll(ElementFilter.constructorsIn(type.getEnclosedElements()));
    places.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
    List<LombokBuilder> builders = new ArrayList<>();
    for (Element place : places) {
      for (String name : ANNOTATIONS) {
        AnnotationUse use = AnnotationUse.of(name, place);
        TypeElement product = use == null ? null : productOf(place, type);
        if (use != null && product != null) {
          String build = requireNonNullElse(use.value("buildMethodName", String.class), "build");
          String className =
              requireNonNullElse(
                  use.value("builderClassName", String.class), product.getSimpleName() + "Builder");
          builders.add(new LombokBuilder(place, product, build, className));
        }
      }
    }
    return builders;
  }

  /** The use for which Lombok wrote or completed {@code type}, if it is such a class. */
  public static @Nullable LombokBuilder ofBuilderClass(TypeElement type)
      throws UnresolvedTypeException {
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      for (LombokBuilder builder : declaredIn(outer)) {
        if (builder.is(type)) {
          return builder;
        }
      }
    }
    return null;
  }

  /** A builder's name can be configured in too many ways, so it is known by what it builds. */
  private boolean is(TypeElement nested) throws UnresolvedTypeException {
    return OwnMembers.method(nested, buildMethod) instanceof ExecutableElement build
        && product.equals(classOf(build.getReturnType()));
  }

  /** The same before Lombok has completed the class, when its name may be all that tells. */
  public boolean isOrWillBe(TypeElement nested) throws UnresolvedTypeException {
    return is(nested) || List.of(className, "Builder").contains(nested.getSimpleName().toString());
  }

  /** The member that a builder's field is for. Lombok adds suffixes, as in {@code tags$value}. */
  public static String memberOf(String field) {
    return field.replaceFirst("\\$(value|key|set)$", "");
  }

  /** The names of the values that the builder collects. */
  public List<String> properties() throws UnresolvedTypeException {
    Stream<? extends Element> properties =
        annotated instanceof ExecutableElement executable
            ? executable.getParameters().stream()
            : OwnMembers.fields(product).stream();
    return properties.map(each -> each.getSimpleName().toString()).toList();
  }

  private static @Nullable TypeElement productOf(Element place, TypeElement type) {
    return place.getKind() == ElementKind.METHOD
        ? classOf(((ExecutableElement) place).getReturnType())
        : type;
  }

  private static @Nullable TypeElement classOf(TypeMirror type) {
    return Supertypes.element(
        type instanceof TypeVariable variable ? variable.getUpperBound() : type);
  }
}
