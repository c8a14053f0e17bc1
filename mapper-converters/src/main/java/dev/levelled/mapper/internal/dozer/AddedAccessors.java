package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.propertydescriptor.DozerPropertyDescriptor;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorCreationStrategy;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.PropertyPath;
import dev.levelled.mapper.internal.introspection.Types;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Lets Dozer's loader, and a field mapper, use record components, fluent accessors and optionals.
 */
public final class AddedAccessors implements PropertyDescriptorCreationStrategy {
  @Override
  public boolean isApplicable(Class<?> type, String name) {
    return PropertyPath.isAdded(type, name);
  }

  @Override
  public DozerPropertyDescriptor buildFor(
      Class<?> type,
      String name,
      boolean indexed,
      int index,
      @Nullable HintContainer sourceHint,
      @Nullable HintContainer targetHint) {
    return new Descriptor(PropertyPath.of(type, name, indexed ? index : -1));
  }

  private record Descriptor(PropertyPath path) implements DozerPropertyDescriptor {
    @Override
    public Class<?> getPropertyType() {
      return Types.raw(path.last().writeType());
    }

    @Override
    public @Nullable Class<?> genericType() {
      if (!Collection.class.isAssignableFrom(getPropertyType())) {
        return null;
      }
      Class<?> element = Types.raw(Types.elementType(path.last().writeType()));
      return element == Object.class ? null : element;
    }

    @Override
    public @Nullable Object getPropertyValue(Object bean) {
      return path.last().property().getter() == null ? null : path.read(bean);
    }

    @Override
    public void setPropertyValue(Object bean, @Nullable Object value, FieldMap field) {
      TargetDraft change = new TargetDraft(bean.getClass(), bean);
      change.put(path, null, value);
      change.build();
    }
  }
}
