package dev.levelled.mapper.internal.declaration;

import static java.util.Objects.requireNonNull;

import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import java.util.Collection;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The beans that {@code bean:ID} can name. */
public interface NamedBeans {
  Collection<String> ids();

  /** The bean's class, or a supertype of it, without creating it if possible; null if unknown. */
  @Nullable Class<?> typeOf(String id);

  /** The bean, by its scope. */
  Object get(String id);

  /** A bean given to the builder: its class, and what supplies it. */
  record Entry(Class<?> type, Supplier<?> supplier) {
    public static Entry of(Object bean) {
      return new Entry(bean.getClass(), () -> bean);
    }
  }

  static NamedBeans of(Map<String, Entry> entries) {
    Map<String, Entry> beans = Map.copyOf(entries);
    return new NamedBeans() {
      @Override
      public Collection<String> ids() {
        return beans.keySet();
      }

      @Override
      public @Nullable Class<?> typeOf(String id) {
        Entry entry = beans.get(id);
        return entry == null ? null : entry.type();
      }

      @Override
      public Object get(String id) {
        Object bean = requireNonNull(beans.get(id)).supplier().get();
        if (bean == null) {
          throw new IncompatibleValueException(
              "the supplier of the bean \"" + id + "\" returned null.");
        }
        return bean;
      }
    };
  }
}
