package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import org.jspecify.annotations.Nullable;

/**
 * How a new target comes to be.
 *
 * @param declared the type that was asked for, which Dozer tries if the mapping's own class fails
 * @param constructed the class whose constructor does it, or null where Dozer must be asked
 */
public record Creation(
    ClassMap mapping,
    Class<?> declared,
    @Nullable String createMethod,
    @Nullable String fieldName,
    @Nullable Class<?> constructed) {
  /** The request to Dozer's factories. */
  public BeanCreationDirective directive(@Nullable Object source, @Nullable Object parent) {
    return new BeanCreationDirective(
        source,
        mapping.getSrcClassToMap(),
        mapping.getDestClassToMap(),
        declared,
        mapping.getDestClassBeanFactory(),
        mapping.getDestClassBeanFactoryId(),
        createMethod,
        mapping.getDestClass().isSkipConstructor(),
        parent,
        fieldName);
  }

  public Creation byConstructorOf(Class<?> type) {
    return new Creation(mapping, declared, createMethod, fieldName, type);
  }
}
