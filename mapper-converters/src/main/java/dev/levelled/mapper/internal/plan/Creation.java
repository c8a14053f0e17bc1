package dev.levelled.mapper.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import org.jspecify.annotations.Nullable;

/** How a new target comes to be. */
public sealed interface Creation {
  /** The pair that fills the new target; null if a factory has yet to decide its class. */
  default @Nullable ClassPair plannedPair() {
    if (this instanceof Instantiated instantiated) {
      return instantiated.pair();
    }
    return this instanceof Constructed constructed ? constructed.pair() : null;
  }

  /** By its no-argument constructor, to be filled by the pair's plan. */
  record Instantiated(ClassPair pair) implements Creation {}

  /** From its values, or some of them, which the pair's plan collects in a draft. */
  record Constructed(ClassPair pair) implements Creation {}

  /**
   * By Dozer's factories or a Dozer module, which decide its class.
   *
   * @param requested the class that was asked for, which Dozer tries if the mapping's own fails
   */
  record ByFactory(
      ClassMap mapping,
      Class<?> requested,
      @Nullable String createMethod,
      @Nullable String fieldName)
      implements Creation {

    /** The request to the factories. */
    public BeanCreationDirective directive(@Nullable Object source, @Nullable Object parent) {
      return new BeanCreationDirective(
          source,
          mapping.getSrcClassToMap(),
          mapping.getDestClassToMap(),
          requested,
          mapping.getDestClassBeanFactory(),
          mapping.getDestClassBeanFactoryId(),
          createMethod,
          mapping.getDestClass().isSkipConstructor(),
          parent,
          fieldName);
    }
  }
}
