package dev.levelled.slf4j.internal.masking;

import static java.util.Objects.requireNonNullElse;

import dev.levelled.slf4j.internal.KeyValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies one of the JDK's exceptions that builds its message from its fields, such as {@code
 * URISyntaxException}. Only serialization can reach those fields. Each value is replaced as it is
 * written, so no object of the application's is written or read.
 */
@SuppressWarnings({"ReferenceEquality", "BanSerializableRead"})
final class JdkExceptionCopies {
  /** Is written in place of the cause, and becomes the masked cause when it is read. */
  private enum Placeholder {
    CAUSE
  }

  private JdkExceptionCopies() {}

  /** Returns null if no copy can be made that has {@code cause} and shows no secret. */
  static @Nullable Throwable of(
      Throwable original, ExceptionText masked, @Nullable Throwable cause, Masker masker) {
    String message = requireNonNullElse(masked.message(), "");
    UnaryOperator<String> mask =
        field -> {
          // A field may be a secret only by the words around it in the message.
          String maskedField = masker.mask(field);
          return message.contains(maskedField) ? maskedField : KeyValues.MASK;
        };
    try {
      Throwable copy = read(write(original, mask), cause);
      return copy.getCause() == cause && !ExceptionText.of(copy).holdsSecret(masker) ? copy : null;
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return null;
    }
  }

  private static byte[] write(Throwable original, UnaryOperator<String> mask) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object value) {
            if (value instanceof String text) {
              return mask.apply(text);
            } else if (value instanceof StackTraceElement[]) {
              return new StackTraceElement[0]; // With null, the frames could not be set later.
            } else if (value instanceof List) {
              return new ArrayList<>(); // Nor could suppressed exceptions be added.
            } else if (value == original.getCause()) {
              return Placeholder.CAUSE;
            }
            return value == original ? value : null;
          }
        }) {
      out.writeObject(original);
    }
    return bytes.toByteArray();
  }

  private static Throwable read(byte[] bytes, @Nullable Throwable cause)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          {
            enableResolveObject(true);
          }

          @Override
          protected @Nullable Object resolveObject(Object value) {
            return value == Placeholder.CAUSE ? cause : value;
          }
        }) {
      return (Throwable) in.readObject();
    }
  }
}
