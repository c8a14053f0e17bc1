package dev.levelled.mapper.internal.xml;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes into text. Editors change a file's encoding and leave its declaration, so
 * what the bytes prove comes first. No byte is ever replaced silently.
 */
final class Encodings {
  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");
  private static final Pattern ENCODING =
      Pattern.compile("encoding\\s*=\\s*[\"']\\s*([^\"']*?)\\s*[\"']");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Set<String> WESTERN =
      Set.of("ISO-8859-1", "ISO-8859-15", "windows-1252", "US-ASCII");

  private Encodings() {}

  /** The text, without its byte-order mark or declaration but with the same line numbers. */
  static String decode(byte[] bytes) throws UnreadableFileException {
    Charset marked = marked(bytes);
    String text =
        StringUtils.stripStart(decode(bytes, marked != null ? marked : declared(bytes)), "\uFEFF");
    text =
        StringUtils.stripEnd(text, "\u001a\0 \t\r\n"); // Old Windows tools end a file with Ctrl-Z.
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end())
        : text;
  }

  /** The encoding that a byte-order mark proves, or the zero bytes of the first character. */
  private static @Nullable Charset marked(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(bytes, 0, 0)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || bytes[1] == 0) {
      return bytes.length > 3 && bytes[2] == 0 && bytes[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length)
            .allMatch(i -> Byte.toUnsignedInt(bytes[i]) == prefix[i]);
  }

  private static Charset declared(byte[] bytes) throws UnreadableFileException {
    boolean ebcdic = startsWith(bytes, 0x4C, 0x6F, 0xA7, 0x94);
    Matcher declaration =
        DECLARATION.matcher(
            new String(
                bytes,
                0,
                Math.min(bytes.length, 1024),
                ebcdic ? charset("IBM037") : StandardCharsets.ISO_8859_1));
    Matcher encoding = ENCODING.matcher(declaration.lookingAt() ? declaration.group() : "");
    if (!encoding.find()) {
      return StandardCharsets.UTF_8;
    }
    Charset charset = charset(encoding.group(1));
    // The declaration was just read a byte to a character, so these cannot be true.
    if (charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32")) {
      return StandardCharsets.UTF_8;
    }
    // Western text is as good as never valid UTF-8 by chance, and Dozer 7 reads such a file so.
    if (WESTERN.contains(charset.name()) && firstInvalid(bytes, StandardCharsets.UTF_8) < 0) {
      return StandardCharsets.UTF_8;
    }
    // Windows writes the euro sign and quotes where ISO-8859-1 has control characters.
    return charset.equals(StandardCharsets.ISO_8859_1) && firstInvalid(bytes, WINDOWS_1252) < 0
        ? WINDOWS_1252
        : charset;
  }

  private static Charset charset(String name) throws UnreadableFileException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new UnreadableFileException(
          1, "The encoding \"" + name + "\" is unknown. Save the file as UTF-8, and declare that.");
    }
  }

  private static String decode(byte[] bytes, Charset charset) throws UnreadableFileException {
    int invalid = firstInvalid(bytes, charset);
    if (invalid >= 0) {
      int line = (int) (new String(bytes, 0, invalid, charset) + " ").lines().count();
      throw new UnreadableFileException(
          line,
          "The byte 0x%02X is not valid %s. Save the file as UTF-8, or declare its encoding, such as <?xml version=\"1.0\" encoding=\"windows-1252\"?>."
              .formatted(bytes[invalid], charset));
    }
    return new String(bytes, charset);
  }

  /** The position of the first byte that the charset cannot read, or -1. */
  private static int firstInvalid(byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CoderResult result =
        charset.newDecoder().decode(in, CharBuffer.allocate(2 * bytes.length), true);
    return result.isError() ? in.position() : -1;
  }
}
