package dev.levelled.compiler.internal.plan;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import org.jspecify.annotations.Nullable;

/** How a new target comes to be. */
public sealed interface Creation {
  /** From its values, by the pair's own plan. */
  record Built(Pair pair) implements Creation {}

  /**
   * Empty, to be filled.
   *
   * @param declared the type that was asked for, which Dozer tries if the mapping's own class fails
   * @param constructed the class whose constructor does it, or null where Dozer must be asked
   */
  record Instantiated(
      ClassMap mapping,
      Class<?> declared,
      @Nullable String createMethod,
      @Nullable String fieldName,
      @Nullable Class<?> constructed)
      implements Creation {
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

    public Instantiated byConstructorOf(Class<?> type) {
      return new Instantiated(mapping, declared, createMethod, fieldName, type);
    }
  }
}
