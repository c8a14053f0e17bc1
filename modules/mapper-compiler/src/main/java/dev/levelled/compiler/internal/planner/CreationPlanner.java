package dev.levelled.compiler.internal.planner;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.util.MappingUtils;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Creation;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.mapper.internal.conversion.Conversions;
import dev.levelled.mapper.internal.engine.Construction;
import dev.levelled.mapper.internal.introspection.BeanType;
import jakarta.xml.bind.JAXBElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.text.DateFormat;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Plans how new targets are made. Throws {@link NotCompilable} where Dozer must also fill them. */
public final class CreationPlanner {
  /** Dozer has a way of its own to make each of these. */
  private static final List<Class<?>> SPECIAL =
      List.of(
          Calendar.class,
          DateFormat.class,
          XMLGregorianCalendar.class,
          JAXBElement.class,
          Map.class,
          Collection.class);

  private final DozerModel model;

  public CreationPlanner(DozerModel model) {
    this.model = model;
  }

  /** Refuses the requests that our builder's mapper answers before Dozer sees them. */
  public void refuseOddRequest(Class<?> source, Class<?> target, boolean targetExists) {
    if (model.isExtended()) {
      NotCompilable.when(
          targetExists && BeanType.of(target).isImmutable(), "the target exists and is immutable");
      NotCompilable.when(
          !targetExists && Conversions.find(source, target) != null,
          "the request is for a plain value");
    }
  }

  /** For the target of a request. */
  public Creation ofRoot(ClassMap mapping, Class<?> source, Class<?> type, @Nullable String mapId) {
    return resolve(
        new Creation.Instantiated(mapping, type, mapping.getDestClassCreateMethod(), null, null),
        source,
        mapId,
        false);
  }

  /** For the target of a nested bean. */
  public Creation ofNested(FieldMap field, Class<?> source, Class<?> type) {
    Class<?> declared = ScalarPlanner.hinted(field, source, type);
    ClassMap mapping = model.classMap(source, declared, field.getMapId());
    String ofField = field.getDestFieldCreateMethod();
    return resolve(
        new Creation.Instantiated(
            mapping,
            declared,
            ofField != null ? ofField : mapping.getDestClassCreateMethod(),
            field.getDestFieldName(),
            null),
        source,
        field.getMapId(),
        ofField != null);
  }

  private Creation resolve(
      Creation.Instantiated creation,
      Class<?> source,
      @Nullable String mapId,
      boolean createdByField) {
    BeanCreationDirective directive = creation.directive(null, null);
    NotCompilable.when(model.hasPluggedBuilder(directive), "a Dozer module builds the target");
    Class<?> target = Construction.target(directive);
    if (model.isExtended() && BeanType.of(target).creator() != null) {
      ClassMap mapping = model.classMap(directive.getSrcClass(), directive.getTargetClass(), mapId);
      if ((!createdByField || BeanType.of(target).isImmutable())
          && model.builder(mapping, target) != null) {
        return new Creation.Built(new Pair(creation.mapping(), source, target, true));
      }
    }
    if (usesConstructor(model, directive)) {
      for (Class<?> candidate : List.of(directive.getActualClass(), creation.declared())) {
        if (constructorOf(candidate) != null) {
          return creation.byConstructorOf(candidate);
        }
      }
      NotCompilable.when(model.isExtended(), "the target has no constructor that can be used");
    }
    return creation;
  }

  static boolean usesConstructor(DozerModel model, BeanCreationDirective directive) {
    Class<?> type = directive.getActualClass();
    return !directive.isSkipConstructor()
        && MappingUtils.isBlankOrNull(directive.getCreateMethod())
        && MappingUtils.isBlankOrNull(directive.getFactoryName())
        && SPECIAL.stream().noneMatch(special -> special.isAssignableFrom(type))
        && !isXmlBean(type)
        && !model.hasPluggedCreator(directive);
  }

  static @Nullable Constructor<?> constructorOf(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers()) || Enum.class.isAssignableFrom(type)) {
      return null;
    }
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      return constructor.trySetAccessible() ? constructor : null;
    } catch (NoSuchMethodException e) {
      return null;
    }
  }

  private static boolean isXmlBean(@Nullable Class<?> type) {
    return type != null
        && (type.getName().equals("org.apache.xmlbeans.XmlObject")
            || isXmlBean(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(CreationPlanner::isXmlBean));
  }
}
