package dev.levelled.processor.internal.dataclasses;

import dev.levelled.processor.internal.dataclasses.Listing.Entry;
import dev.levelled.processor.internal.dataclasses.Listing.Form;
import dev.levelled.processor.internal.model.AnnotationUse;
import dev.levelled.processor.internal.model.Getters;
import dev.levelled.processor.internal.model.KotlinMetadata;
import dev.levelled.processor.internal.model.LombokToString;
import dev.levelled.processor.internal.model.OwnMembers;
import dev.levelled.processor.internal.model.UnresolvedTypeException;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What the {@code toString()} of a record, of Lombok or of a Kotlin data class shows. */
final class GeneratedListings {
  private GeneratedListings() {}

  static Listing ofRecord(TypeElement type) {
    return ofFields(type.getRecordComponents());
  }

  static Listing ofKotlin(TypeElement type) throws LeftAloneException {
    List<ExecutableElement> copies = KotlinMetadata.copyMethods(type);
    if (copies.size() != 1) {
      throw new LeftAloneException("the properties of its primary constructor are not known");
    }
    return ofFields(copies.get(0).getParameters());
  }

  private static Listing ofFields(List<? extends Element> fields) {
    List<Entry> entries =
        fields.stream()
            .map(field -> field.getSimpleName().toString())
            .map(name -> new Entry(name, name, false, Form.PLAIN))
            .toList();
    return new Listing(entries, false, false);
  }

  static Listing ofLombok(TypeElement type, LombokToString lombok)
      throws LeftAloneException, UnresolvedTypeException {
    AnnotationUse options = AnnotationUse.of("lombok.ToString", type);
    boolean usesGetters = options == null || !options.isTrue("doNotUseGetters");
    List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements());
    for (Element method : methods) {
      if (AnnotationUse.of("lombok.ToString.Include", method) != null) {
        throw new LeftAloneException("its toString() includes the result of " + method);
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Element field : OwnMembers.fields(type)) {
      if (!lombok.leavesOut(field, type)) {
        String name = field.getSimpleName().toString();
        String getter = usesGetters ? getterOf(name, methods) : null;
        entries.add(
            new Entry(name, getter == null ? name : getter, getter != null, Form.WITH_ELEMENTS));
      }
    }
    return new Listing(entries, options != null && options.isTrue("callSuper"), false);
  }

  /** Lombok calls a getter that the class declares, and that getter may mask. */
  private static @Nullable String getterOf(String field, List<ExecutableElement> methods) {
    for (ExecutableElement method : methods) {
      String name = method.getSimpleName().toString();
      if (method.getParameters().isEmpty()
          && !method.getModifiers().contains(Modifier.STATIC)
          && Getters.isGetter(name, field)) {
        return name;
      }
    }
    return null;
  }
}
