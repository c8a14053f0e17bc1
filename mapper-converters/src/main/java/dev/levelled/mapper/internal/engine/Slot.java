package dev.levelled.mapper.internal.engine;

import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.DozerClass;
import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.GenericFieldMap;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for both a field and its target object, so that Dozer maps one value with the field's
 * options but to a type of our choosing, and writes it nowhere.
 */
public final class Slot extends FieldMap {
  private final FieldMap field;
  private final Class<?> type;
  private @Nullable Object value;
  private boolean written;

  public Slot(FieldMap field, Class<?> type, @Nullable String mapId, @Nullable Object existing) {
    super(field.getClassMap(), null, null, null);
    this.field = field;
    this.type = type;
    this.value = existing;
    DozerField target = new DozerField("value", null);
    target.setDateFormat(field.getDateFormat());
    target.setCreateMethod(field.getDestFieldCreateMethod());
    setSrcField(field.getSrcFieldCopy());
    setDestField(target);
    setMapId(mapId);
    setCopyByReference(field.isCopyByReference());
    setCustomConverter(field.getCustomConverter());
    setCustomConverterId(field.getCustomConverterId());
    setCustomConverterParam(field.getCustomConverterParam());
  }

  /** A field with no options but the global ones. */
  public static FieldMap plainField(Configuration configuration) {
    ClassMap classMap = new ClassMap(configuration);
    classMap.setSrcClass(new DozerClass(null));
    classMap.setDestClass(new DozerClass(null));
    FieldMap field = new GenericFieldMap(classMap, null, null, null);
    field.setSrcField(new DozerField("value", null));
    field.setDestField(new DozerField("value", null));
    return field;
  }

  Class<?> type() {
    return type;
  }

  boolean isWritten() {
    return written;
  }

  /** The existing value, until Dozer has written another. */
  @Nullable Object value() {
    return value;
  }

  @Override
  public Class<?> getSrcFieldType(Class<?> source) {
    return field.getSrcFieldType(source);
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
    return value;
  }

  @Override
  public void writeDestValue(Object target, @Nullable Object mapped) {
    value = mapped;
    written = true;
  }
}
