package dev.levelled.processor.internal.companion;

import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.Model.Inherited;
import dev.levelled.processor.internal.model.Model.Printed;
import java.util.HexFormat;

/**
 * The source of a companion. It names the user's classes in strings only, so no access modifier,
 * deprecation or type parameter of theirs can make it fail or warn. Those names are identifiers,
 * which hold no quote, backslash or line break.
 */
final class CompanionSource {
  /** {@code String} is imported too, in case the user's package has a class of that name. */
  private static final String IMPORTS =
      """
      import dev.levelled.LevelOfDetail;
      import dev.levelled.spi.Generated;
      import dev.levelled.spi.Renderer;
      import java.lang.String;
      import java.lang.invoke.MethodHandles;
      """;

  private final Model model;
  private final StringBuilder source = new StringBuilder();

  private CompanionSource(Model model) {
    this.model = model;
  }

  static String of(Model model) {
    CompanionSource companion = new CompanionSource(model);
    companion.writeClass();
    return companion.source.toString();
  }

  private void writeClass() {
    int dot = model.annotated().lastIndexOf('.');
    String name = model.annotated().substring(dot + 1) + Model.COMPANION_SUFFIX;
    if (dot > 0) {
      line("package ", model.annotated().substring(0, dot), ";\n");
    }
    line(IMPORTS);
    line("/** The renderer of {@code ", model.described(), "}. Written by level-tostring. */");
    line("@Generated");
    line("final class ", name, " {");
    if (model.dataClass() != null) {
      String members = String.join(", ", model.dataClass().members());
      line("  static final String ", DataClassCompanions.MEMBERS, " = ", quoted(members), ";\n");
    }
    line("  static {");
    writeInitializer();
    line("  }\n");
    line("  private ", name, "() {}");
    line("}");
  }

  private void writeInitializer() {
    line("    String type = ", quoted(model.described()), ";");
    line("    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);");
    if (model.dataClass() != null) {
      line("    renderer.dataClass(", model.dataClass().showsSuperclass(), ");");
      if (model.dataClass().namesSubclasses()) {
        line("    renderer.namesSubclasses();");
      }
    }
    for (Inherited member : model.inherited()) {
      line(
          "    renderer.inherited(",
          quoted(member.name()),
          ", LevelOfDetail.",
          member.detail(),
          ");");
    }
    model.printed().forEach(this::writeMember);
    if (model.replacesToString()) {
      line("    renderer.replacesToString();");
    }
    line("    renderer.register();");
  }

  private void writeMember(Printed member) {
    boolean renamed = !member.name().equals(member.declaredAs());
    String method =
        switch (member.kind()) {
          case FIELD -> "field";
          case LAZY_FIELD -> "lazyField";
          case METHOD -> renamed ? "property" : "method";
        };
    String owner = member.owner().equals(model.described()) ? "type" : quoted(member.owner());
    String names = (renamed ? quoted(member.declaredAs()) + ", " : "") + quoted(member.name());
    String mask = member.keepLast() == null ? "" : ".secret(" + member.keepLast() + ")";
    line(
        "    renderer.",
        method,
        "(",
        owner,
        ", ",
        names,
        ", LevelOfDetail.",
        member.detail(),
        ")",
        mask,
        ";");
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }

  /** Writes in ASCII, because the build's source encoding may lack the letters of a name. */
  private void line(Object... parts) {
    for (Object part : parts) {
      for (char c : part.toString().toCharArray()) {
        if (c < 0x80) {
          source.append(c);
        } else {
          source.append("\\u").append(HexFormat.of().toHexDigits(c));
        }
      }
    }
    source.append('\n');
  }
}
