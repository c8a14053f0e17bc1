package dev.levelled.processor;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeSpec;
import dev.levelled.LevelOfDetail;
import dev.levelled.processor.Model.Getter;
import dev.levelled.processor.Model.Inherited;
import dev.levelled.processor.Model.Printed;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Output;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Locale;

/**
 * The source of a companion. It names the user's classes in strings only, so no access modifier,
 * deprecation or type parameter of theirs can make it fail or warn.
 */
final class Companion {
  private static final String SUFFIX = "$$Levelled";

  private final Model model;
  private final String packageName;
  private final String simpleName;
  private final NameAllocator constants = new NameAllocator();

  Companion(Model model) {
    int dot = model.annotated().lastIndexOf('.');
    this.model = model;
    this.packageName = model.annotated().substring(0, Math.max(0, dot));
    this.simpleName = model.annotated().substring(dot + 1) + SUFFIX;
    for (int i = 0; i < model.printed().size(); i++) {
      String words = model.printed().get(i).name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_");
      constants.newName(words.toUpperCase(Locale.ROOT), i);
    }
  }

  String name() {
    return model.annotated() + SUFFIX;
  }

  String source() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(simpleName)
            .addJavadoc("Prints {@code $L}. Written by level-tostring.\n", model.described())
            .addAnnotation(Generated.class)
            .addModifiers(FINAL)
            .superclass(Renderer.class)
            .addStaticBlock(CodeBlock.of("new $L().register();\n", simpleName))
            .addMethod(constructor())
            .addMethod(write());
    for (int i = 0; i < model.printed().size(); i++) {
      Printed member = model.printed().get(i);
      if (member.getter() != null) {
        type.addField(
            FieldSpec.builder(MethodHandle.class, constants.get(i), PRIVATE, STATIC, FINAL)
                .initializer(handle(member.name(), member.getter()))
                .build());
      }
    }
    return JavaFile.builder(packageName, type.build()).build().toString();
  }

  private static CodeBlock handle(String name, Getter getter) {
    CodeBlock member =
        CodeBlock.of("$T.lookup(), $S, $S", MethodHandles.class, getter.owner(), name);
    return switch (getter.kind()) {
      case FIELD -> CodeBlock.of("field($L, $T.class)", member, getter.type());
      case METHOD -> CodeBlock.of("method($L, $T.class)", member, getter.type());
      case LAZY_FIELD -> CodeBlock.of("lazyField($L)", member);
    };
  }

  private MethodSpec constructor() {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(PRIVATE)
            .addStatement("super($S)", model.described());
    for (Inherited member : model.inherited()) {
      constructor.addStatement(
          "inherited($S, $T.$L)", member.name(), LevelOfDetail.class, member.detail());
    }
    for (Printed member : model.printed()) {
      constructor.addStatement(
          "member($S, $S, $T.$L)",
          member.listedUnder(),
          member.name(),
          LevelOfDetail.class,
          member.detail());
    }
    return constructor.build();
  }

  private MethodSpec write() {
    MethodSpec.Builder write =
        MethodSpec.methodBuilder("write")
            .addAnnotation(Override.class)
            .addModifiers(PUBLIC)
            .addParameter(Object.class, "source")
            .addParameter(int.class, "member")
            .addParameter(Output.class, "out")
            .addException(Throwable.class)
            .beginControlFlow("switch (member)");
    for (int i = 0; i < model.printed().size(); i++) {
      write.addStatement("case $L -> $L", i, output(model.printed().get(i), constants.get(i)));
    }
    return write
        .addStatement("default -> throw new $T(member)", IndexOutOfBoundsException.class)
        .endControlFlow()
        .build();
  }

  private static CodeBlock output(Printed member, String constant) {
    if (member.getter() == null) {
      return CodeBlock.of("out.secret()");
    }
    CodeBlock read = CodeBlock.of("$L.invokeExact(source)", constant);
    CodeBlock value = CodeBlock.of("($T) $L", member.getter().type(), read);
    return member.keepLast() > 0
        ? CodeBlock.of("out.secret($L, $L)", value, member.keepLast())
        : CodeBlock.of("out.value($L)", value);
  }
}
