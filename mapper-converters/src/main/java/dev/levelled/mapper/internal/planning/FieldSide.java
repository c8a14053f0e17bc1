package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.fieldmap.DozerField;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.fieldmap.HintContainer;
import com.github.dozermapper.core.util.DozerConstants;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The source or the target of a declared field, with the options that it inherits.
 *
 * @param owner the type of the bean
 * @param direct whether {@code is-accessible} applies
 * @param otherName the name of the opposite side, which is the key of an entry that names none
 */
record FieldSide(
    FieldMap field,
    DozerField declared,
    Type owner,
    boolean isTarget,
    boolean direct,
    @Nullable String mapGetMethod,
    @Nullable String mapSetMethod,
    @Nullable HintContainer indexHints,
    @Nullable String beanFactory,
    String otherName) {

  static FieldSide source(FieldMap field, Type owner) {
    return new FieldSide(
        field,
        field.getSrcFieldCopy(),
        owner,
        false,
        field.isSrcFieldAccessible(),
        field.getSrcFieldMapGetMethod(),
        field.getSrcFieldMapSetMethod(),
        field.getSrcDeepIndexHintContainer(),
        field.getClassMap().getSrcClassBeanFactory(),
        field.getDestFieldName());
  }

  static FieldSide target(FieldMap field, Type owner) {
    return new FieldSide(
        field,
        field.getDestFieldCopy(),
        owner,
        true,
        field.isDestFieldAccessible(),
        field.getDestFieldMapGetMethod(),
        field.getDestFieldMapSetMethod(),
        field.getDestDeepIndexHintContainer(),
        field.getClassMap().getDestClassBeanFactory(),
        field.getSrcFieldName());
  }

  String name() {
    return declared.getName();
  }

  int index() {
    return declared.isIndexed() ? declared.getIndex() : -1;
  }

  String key() {
    return Objects.requireNonNullElse(declared.getKey(), otherName);
  }

  boolean isThis() {
    return DozerConstants.SELF_KEYWORD.equals(name());
  }

  /** Whether it is an entry of the bean itself, which is a map or has map-like methods. */
  boolean isOwnEntry() {
    return isThis() && (Types.isMap(owner) || mapGetMethod != null || mapSetMethod != null);
  }
}
