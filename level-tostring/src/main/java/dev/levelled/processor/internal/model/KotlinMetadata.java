package dev.levelled.processor.internal.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Reads the one fact about a Kotlin class that kapt's Java stub lacks: who wrote its {@code
 * toString()}. Kotlin's own reader would put its whole standard library on every processor path.
 *
 * <p>{@code @Metadata} holds a string table ({@code d2}) and protocol buffers ({@code d1}).
 */
public final class KotlinMetadata {
  private static final int FUNCTION_OF_CLASS = 9;
  private static final int NAME_OF_FUNCTION = 2;
  private static final int FLAGS_OF_FUNCTION = 9;

  /** The two flag bits that give a member's kind are both set if the compiler wrote it. */
  private static final int SYNTHESIZED = 0b11 << 6;

  /** A field of a message: a number, or a nested message in {@code bytes}. */
  private record Field(int id, long number, ByteBuffer bytes) {}

  private KotlinMetadata() {}

  public static boolean isKotlin(TypeElement type) {
    return AnnotationUse.of("kotlin.Metadata", type) != null;
  }

  /** Whether Kotlin writes the {@code toString()} of {@code type}, as it does for a data class. */
  public static boolean generatesToString(TypeElement type) throws UnresolvedTypeException {
    AnnotationUse metadata = AnnotationUse.of("kotlin.Metadata", type);
    if (metadata == null || OwnMembers.method(type, "toString") == null) {
      return false;
    }
    int name = metadata.strings("d2").indexOf("toString");
    ByteBuffer data = ByteBuffer.wrap(String.join("", metadata.strings("d1")).getBytes(ISO_8859_1));
    try {
      data.get(); // A marker of the encoding.
      take(data, varint(data)); // Rules for abbreviated names.
      return fields(data).stream()
          .filter(field -> field.id == FUNCTION_OF_CLASS)
          .map(field -> fields(field.bytes))
          .filter(function -> number(function, NAME_OF_FUNCTION) == name)
          .anyMatch(function -> (number(function, FLAGS_OF_FUNCTION) & SYNTHESIZED) == SYNTHESIZED);
    } catch (BufferUnderflowException | IndexOutOfBoundsException unknownFormat) {
      return OwnMembers.method(type, "component1") != null; // A needless warning beats a leak.
    }
  }

  /**
   * The methods called {@code copy}. That of a data class takes the properties of the primary
   * constructor, which are those that it prints.
   */
  public static List<ExecutableElement> copyMethods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("copy"))
        .toList();
  }

  private static long number(List<Field> message, int id) {
    return message.stream().filter(field -> field.id == id).mapToLong(Field::number).sum();
  }

  private static List<Field> fields(ByteBuffer message) {
    List<Field> fields = new ArrayList<>();
    while (message.hasRemaining()) {
      long tag = varint(message);
      int wireType = (int) (tag & 7);
      long number = wireType == 0 || wireType == 2 ? varint(message) : 0;
      long length =
          switch (wireType) {
            case 1 -> Long.BYTES;
            case 2 -> number;
            case 5 -> Integer.BYTES;
            default -> 0;
          };
      fields.add(new Field((int) (tag >> 3), number, take(message, length)));
    }
    return fields;
  }

  private static ByteBuffer take(ByteBuffer buffer, long length) {
    ByteBuffer taken = buffer.slice(buffer.position(), (int) length);
    buffer.position(buffer.position() + (int) length);
    return taken;
  }

  private static long varint(ByteBuffer buffer) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = buffer.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }
}
