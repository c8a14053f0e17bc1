package dev.levelled.slf4j.internal.scan;

import static dev.levelled.slf4j.internal.scan.Chars.isLetterOrDigit;
import static dev.levelled.slf4j.internal.scan.Chars.isOneOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ways in which a known value may be written in a log line. */
final class Encodings {
  /**
   * One way to write a value.
   *
   * @param base64 whether it is the middle of some Base64, whose ends depend on the bytes around it
   */
  record Form(String text, boolean base64) {}

  /** URL encoders differ in the punctuation that they leave alone. */
  private static final List<String> KEPT_IN_URLS =
      List.of(
          "-._*", // URLEncoder
          "-._~", // RFC 3986
          "-._~/", // Python
          "-._~!*'()", // JavaScript
          "-._~!$'()*+,;:@/?", // Spring, in a query
          "-._~!$&'()*+,;=:"); // java.net.URI, before the host

  private static final HexFormat UPPER = HexFormat.of().withUpperCase();

  private Encodings() {}

  /** The value itself, and how it looks URL-encoded, escaped for JSON or XML, and in Base64. */
  static List<Form> of(String value) {
    Set<String> texts = new LinkedHashSet<>(List.of(value));
    for (HexFormat hex : List.of(UPPER, HexFormat.of())) {
      for (String kept : KEPT_IN_URLS) {
        String encoded = urlEncoded(value, kept, hex);
        texts.add(encoded);
        texts.add(encoded.replace("%20", "+"));
      }
      texts.add(jsonEscaped(value, "", true, hex));
    }
    String json = jsonEscaped(value, "", false, UPPER);
    texts.add(json);
    texts.add(json.replace("/", "\\/"));
    texts.add(jsonEscaped(json, "", false, UPPER));
    texts.add(jsonEscaped(value, "<>&='", false, HexFormat.of())); // Gson
    String xml = value.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    texts.add(xml);
    texts.add(xml.replace("\"", "&quot;"));

    Set<Form> forms = new LinkedHashSet<>();
    texts.forEach(text -> forms.add(new Form(text, false)));
    for (int offset = 0; offset < 3; offset++) {
      String middle = base64Middle(value.getBytes(UTF_8), offset);
      forms.add(new Form(middle, true));
      forms.add(new Form(middle.replace('+', '-').replace('/', '_'), true));
      forms.add(new Form(urlEncoded(middle, "", UPPER), true));
    }
    return List.copyOf(forms);
  }

  private static String urlEncoded(String value, String kept, HexFormat hex) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : value.getBytes(UTF_8)) {
      char c = (char) (b & 0xFF);
      if (isLetterOrDigit(c) || isOneOf(c, kept)) {
        encoded.append(c);
      } else {
        encoded.append('%').append(hex.toHexDigits(b));
      }
    }
    return encoded.toString();
  }

  private static String jsonEscaped(String value, String also, boolean asciiOnly, HexFormat hex) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int shortEscape = "\"\\\n\r\t\b\f".indexOf(c);
      if (shortEscape >= 0) {
        escaped.append('\\').append("\"\\nrtbf".charAt(shortEscape));
      } else if (c < ' ' || isOneOf(c, also) || (asciiOnly && c > '~')) {
        escaped.append("\\u").append(hex.toHexDigits(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** The characters that depend on the value alone, when {@code offset} bytes stand before it. */
  private static String base64Middle(byte[] value, int offset) {
    byte[] shifted = new byte[offset + value.length];
    System.arraycopy(value, 0, shifted, offset, value.length);
    String encoded = Base64.getEncoder().encodeToString(shifted);
    return encoded.substring((offset * 8 + 5) / 6, shifted.length * 8 / 6);
  }
}
