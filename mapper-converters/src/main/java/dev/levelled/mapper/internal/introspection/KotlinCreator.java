package dev.levelled.mapper.internal.introspection;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kotlin.Metadata;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmClassifier;
import kotlin.metadata.KmConstructor;
import kotlin.metadata.KmValueParameter;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Constructs a Kotlin class through its primary constructor, with its default arguments. This is
 * the only class that needs the optional {@code kotlin-metadata-jvm}.
 */
final class KotlinCreator extends Creator {
  /** What Kotlin's declaration says of a parameter, and Java's signature does not. */
  private record Declaration(String name, boolean nullable, boolean hasDefault) {}

  private final List<Declaration> declarations;

  /**
   * If any parameter has a default, this is the compiler's constructor that applies them. It takes
   * the arguments, then one bit for each that is to get its default, and then a null marker.
   */
  private final Constructor<?> constructor;

  private KotlinCreator(
      Constructor<?> constructor, List<Parameter> parameters, List<Declaration> declarations) {
    super(constructor.getDeclaringClass(), parameters);
    this.constructor = constructor;
    this.declarations = declarations;
    constructor.trySetAccessible();
  }

  static @Nullable Creator find(Class<?> type, List<Field> fields) {
    KmConstructor primary = primaryConstructor(type);
    JvmMethodSignature signature = primary == null ? null : JvmExtensionsKt.getSignature(primary);
    if (primary == null || signature == null || primary.getValueParameters().isEmpty()) {
      return null;
    }
    List<Declaration> declarations =
        primary.getValueParameters().stream().map(KotlinCreator::declaration).toList();
    // A constructor that takes a value class is private, and its signature is that of a bridge.
    String marker = "L" + KotlinClasses.MARKER.replace('.', '/') + ";";
    String types = StringUtils.substringBefore(signature.getDescriptor().replace(marker, ""), ')');
    String masks = "I".repeat((declarations.size() + Integer.SIZE - 1) / Integer.SIZE);
    Constructor<?> plain = constructor(type, types + ")V");
    Constructor<?> called =
        declarations.stream().anyMatch(Declaration::hasDefault)
            ? constructor(type, types + masks + marker + ")V")
            : plain;
    Type[] generic = plain == null ? new Type[0] : plain.getGenericParameterTypes();
    if (called == null || generic.length != declarations.size()) {
      return null;
    }
    Map<String, String> properties = BeanType.propertyNames(fields);
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < generic.length; i++) {
      Declaration each = declarations.get(i);
      parameters.add(
          new Parameter(
              properties.getOrDefault(each.name(), each.name()),
              Types.resolve(generic[i], type),
              !each.nullable() && !each.hasDefault()));
    }
    return new KotlinCreator(called, parameters, declarations);
  }

  private static @Nullable KmConstructor primaryConstructor(Class<?> type) {
    Metadata metadata = type.getAnnotation(Metadata.class);
    if (metadata == null
        || Modifier.isAbstract(type.getModifiers())
        || !(KotlinClassMetadata.readLenient(metadata) instanceof KotlinClassMetadata.Class read)) {
      return null;
    }
    return read.getKmClass().getConstructors().stream()
        .filter(each -> !Attributes.isSecondary(each))
        .findFirst()
        .orElse(null);
  }

  private static Declaration declaration(KmValueParameter parameter) {
    return new Declaration(
        parameter.getName(),
        Attributes.isNullable(parameter.getType())
            || parameter.getType().getClassifier() instanceof KmClassifier.TypeParameter,
        Attributes.getDeclaresDefaultValue(parameter));
  }

  private static @Nullable Constructor<?> constructor(Class<?> type, String descriptor) {
    for (Constructor<?> each : type.getDeclaredConstructors()) {
      if (CompiledConstructor.descriptor(each).equals(descriptor)) {
        return each;
      }
    }
    return null;
  }

  @Override
  Object construct(@Nullable Object[] arguments) throws ReflectiveOperationException {
    @Nullable Object[] complete = Arrays.copyOf(arguments, constructor.getParameterCount());
    int[] masks = new int[Math.max(0, complete.length - arguments.length - 1)];
    for (int i = 0; i < arguments.length; i++) {
      Declaration declared = declarations.get(i);
      if (isAbsent(arguments[i]) || (arguments[i] == null && !declared.nullable())) {
        complete[i] = absentValue(parameters().get(i).type());
        if (declared.hasDefault()) {
          masks[i / Integer.SIZE] |= 1 << i;
        } else if (complete[i] == null && !declared.nullable()) {
          throw new IncompatibleValueException(
              "cannot construct %s: it has no value for \"%s\", which is not nullable and has no default."
                  .formatted(Types.name(constructor.getDeclaringClass()), declared.name()));
        }
      }
    }
    for (int i = 0; i < masks.length; i++) {
      complete[arguments.length + i] = masks[i];
    }
    return constructor.newInstance(complete);
  }
}
