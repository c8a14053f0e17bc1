package dev.levelled.processor.internal.companion;

import static java.util.stream.Collectors.joining;

import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Model;
import java.util.HexFormat;

/** A companion as Java source. Its strings are identifiers, which need no escaping. */
final class CompanionSource {

  /** {@code String} is imported too, in case the user's package has a class of that name. */
  private static final String TEMPLATE =
      """
      %1$simport dev.levelled.LevelOfDetail;
      import dev.levelled.spi.Generated;
      import dev.levelled.spi.Renderer;
      import java.lang.String;
      import java.lang.invoke.MethodHandles;

      /** The renderer of {@code %2$s}. Written by level-tostring. */
      @Generated
      final class %3$s {
      %4$s  static {
          String type = "%2$s";
          Renderer renderer = Renderer.of(MethodHandles.lookup(), type)%5$s;
        }

        private %3$s() {}
      }
      """;

  private CompanionSource() {}

  static String of(Model model) {
    String name = model.companion();
    int dot = name.lastIndexOf('.');
    return inAscii(
        TEMPLATE.formatted(
            dot < 0 ? "" : "package " + name.substring(0, dot) + ";\n\n",
            model.described(),
            name.substring(dot + 1),
            constant(model),
            statements(model)));
  }

  private static String constant(Model model) {
    return model.dataClass() == null
        ? ""
        : "  static final String %s = \"%s\";\n\n"
            .formatted(DataClassCompanions.MEMBERS, String.join(", ", model.dataClass().members()));
  }

  /** Each statement starts by ending the one before it, unless it is chained to that one. */
  private static String statements(Model model) {
    StringBuilder text = new StringBuilder();
    for (RendererCall call : RendererCall.allOf(model)) {
      text.append(call.method().equals(RendererCall.SECRET) ? "." : ";\n    renderer.")
          .append(call.method())
          .append(
              call.arguments().stream()
                  .map(argument -> expression(argument, model))
                  .collect(joining(", ", "(", ")")));
    }
    return text.toString();
  }

  private static String expression(Object argument, Model model) {
    if (argument instanceof String name) {
      return name.equals(model.described()) ? "type" : '"' + name + '"';
    }
    return (argument instanceof LevelOfDetail ? "LevelOfDetail." : "") + argument;
  }

  /** The build's source encoding may lack the letters of a name. */
  private static String inAscii(String source) {
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x80) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }
}
