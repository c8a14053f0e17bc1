package dev.levelled.slf4j.internal.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Reads a properties file as any editor saves it. A failure's message is a clause, "it is ...". */
final class PropertiesText {
  private static final int MAX_BYTES = 1 << 20;

  private PropertiesText() {}

  static String read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("it is larger than 1 MiB");
    }
    Charset charset = charsetOf(bytes);
    if (charset.equals(UTF_8)) {
      return Arrays.stream(new String(bytes, ISO_8859_1).split("\n", -1))
          .map(PropertiesText::asUtf8)
          .collect(joining("\n"));
    }
    try {
      return decode(bytes, charset);
    } catch (CharacterCodingException e) {
      throw new IOException("it is not complete " + charset + " text", e);
    }
  }

  /**
   * A line that is not UTF-8 stays Latin-1, the format's old encoding, and spoils no other line.
   */
  private static String asUtf8(String line) {
    try {
      return decode(line.getBytes(ISO_8859_1), UTF_8);
    } catch (CharacterCodingException e) {
      return line;
    }
  }

  private static String decode(byte[] bytes, Charset charset) throws CharacterCodingException {
    return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }

  /** The entries, in the file's order. A repeated key's last value wins; secret names add up. */
  static Map<String, String> parse(String text) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    @SuppressWarnings("serial")
    Properties parser =
        new Properties() {
          @Override
          public synchronized @Nullable Object put(Object key, Object value) {
            String name = key.toString();
            String earlier = entries.remove(name);
            boolean addsUp = earlier != null && Keys.normalize(name).equals(Keys.SECRET_NAMES);
            return entries.put(name, addsUp ? earlier + "," + value : value.toString());
          }
        };
    try {
      parser.load(new StringReader(withPlainSpaces(text)));
    } catch (IllegalArgumentException e) {
      throw new IOException("it has a backslash and u without four hex digits; write \\\\ or /", e);
    }
    return entries;
  }

  /** A byte-order mark or a no-break space would otherwise become part of a key. */
  private static String withPlainSpaces(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] > '~' && Keys.isBlank(chars[i])) {
        chars[i] = ' ';
      }
    }
    return new String(chars);
  }

  /** By the byte-order mark, or else by the zero bytes of the first character, which is ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    ByteBuffer start = ByteBuffer.wrap(bytes);
    int first = start.getChar(0);
    int second = bytes.length < 4 ? -1 : start.getChar(2);
    if (first == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
      return second == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (first == 0 && second > 0) {
      return Charset.forName("UTF-32BE");
    }
    return first == 0xfeff || bytes[0] == 0 ? UTF_16BE : UTF_8;
  }
}
