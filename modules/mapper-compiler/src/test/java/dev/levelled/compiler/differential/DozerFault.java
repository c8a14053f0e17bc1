package dev.levelled.compiler.differential;

import com.github.dozermapper.core.converters.ConversionException;
import java.util.ConcurrentModificationException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * The ways in which stock Dozer is known to fail at something that we map, or refuse in other
 * words. No other failure of Dozer's excuses a difference.
 */
enum DozerFault {
  ARRAY_OF_PRIMITIVES_TAKEN_FOR_OBJECTS(ClassCastException.class, "cannot be cast to class \\[L"),
  LIST_TAKEN_FOR_A_SET(ClassCastException.class, "MappingProcessor.addToSet"),
  NULL_ELEMENT(
      NullPointerException.class,
      "MappingProcessor.(mapFromIterateMethodFieldMap|addToSet)|CollectionUtils.createNewSet"),
  NULL_IN_AN_ARRAY_OF_PRIMITIVES(
      IllegalArgumentException.class, "CollectionUtils.convertListToArray"),
  NULL_ELEMENT_ON_A_PATH(NullPointerException.class, "writeDeepDestinationValue"),
  UNMODIFIABLE_SOURCE_MAP(NoSuchMethodException.class, "UnmodifiableMap"),
  UNMODIFIABLE_TARGET_MAP(UnsupportedOperationException.class, "MappingProcessor.mapMap"),
  ORPHANS_OF_A_COPY_ON_WRITE_LIST(
      UnsupportedOperationException.class, "MappingProcessor.removeOrphans"),
  LIST_MAPPED_INTO_ITSELF(
      ConcurrentModificationException.class, "MappingProcessor.addOrUpdateToList"),
  MERGE_WITHIN_ANOTHER_COLLECTION(NullPointerException.class, "MappedFieldsTracker.put"),
  VALUE_THAT_THE_SETTER_REFUSES(IllegalArgumentException.class, "ReflectionUtils.invoke"),
  /** Our builder converts these; a compiled stock mapper must refuse them as Dozer does. */
  DATE_TYPE_THAT_IT_LACKS(ConversionException.class, "Unsupported source object type: class java"),
  DATE_READ_AS_A_NUMBER(NumberFormatException.class, "input string: \"\\d{4}-\\d\\d-\\d\\d");

  private final Class<? extends Throwable> type;
  private final Pattern sign;

  /** The sign is looked for in the root cause's message, and in where Dozer was when it failed. */
  DozerFault(Class<? extends Throwable> type, String sign) {
    this.type = type;
    this.sign = Pattern.compile(sign);
  }

  static Optional<DozerFault> of(Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    String place =
        Stream.of(root.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("com.github.dozermapper"))
            .limit(2)
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .collect(Collectors.joining(" "));
    return Stream.of(values())
        .filter(fault -> fault.type == root.getClass())
        .filter(fault -> fault.sign.matcher(root.getMessage() + " " + place).find())
        .findFirst();
  }

  boolean isConversion() {
    return this == DATE_TYPE_THAT_IT_LACKS || this == DATE_READ_AS_A_NUMBER;
  }
}
