package dev.levelled.mapper.internal.dozer;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import org.jspecify.annotations.Nullable;

/**
 * A field with no options but the global ones and a map-id. It also stands in for its own target
 * object, so that a stock mapper maps one value to a class of our choosing and writes it nowhere.
 */
final class PlainField extends FieldMap {
  private final Class<?> type;
  private final @Nullable Object existing;

  PlainField(
      Configuration configuration,
      Class<?> type,
      @Nullable String mapId,
      @Nullable Object existing) {
    super(new ClassMap(configuration), null, null, null);
    this.type = type;
    this.existing = existing;
    getClassMap().setSrcClass(new DozerClass(null));
    getClassMap().setDestClass(new DozerClass(null));
    setSrcField(new DozerField("value", null));
    setDestField(new DozerField("value", null));
    setMapId(mapId);
  }

  @Override
  public Class<?> getDestFieldType(Class<?> target) {
    return type;
  }

  @Override
  public @Nullable Class<?> getGenericType(Class<?> target) {
    return null;
  }

  @Override
  public @Nullable Object getDestValue(Object target) {
    return existing;
  }
}
