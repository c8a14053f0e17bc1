package dev.levelled.processor.internal.companion;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.levelled.LevelOfDetail;
import dev.levelled.processor.internal.model.DataClassCompanions;
import dev.levelled.processor.internal.model.Model;
import dev.levelled.processor.internal.model.Model.Inherited;
import dev.levelled.processor.internal.model.Model.Printed;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The source of a companion. It names the user's classes in strings only, so no access modifier,
 * deprecation or type parameter of theirs can make it fail or warn.
 */
record CompanionSource(Model model) {
  String name() {
    return model.annotated() + Model.COMPANION_SUFFIX;
  }

  String source() {
    int dot = name().lastIndexOf('.');
    TypeSpec type =
        TypeSpec.classBuilder(name().substring(dot + 1))
            .addJavadoc(
                "The renderer of {@code $L}. Written by level-tostring.\n", model.described())
            .addAnnotation(Generated.class)
            .addModifiers(Modifier.FINAL)
            .addFields(constants())
            .addStaticBlock(initializer())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .build();
    return JavaFile.builder(name().substring(0, Math.max(0, dot)), type).build().toString();
  }

  private List<FieldSpec> constants() {
    if (model.dataClass() == null) {
      return List.of();
    }
    return List.of(
        FieldSpec.builder(
                String.class, DataClassCompanions.MEMBERS, Modifier.STATIC, Modifier.FINAL)
            .initializer("$S", String.join(", ", model.dataClass().members()))
            .build());
  }

  private CodeBlock initializer() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.addStatement("$T type = $S", String.class, model.described());
    code.addStatement(
        "$1T renderer = $1T.of($2T.lookup(), type)", Renderer.class, MethodHandles.class);
    if (model.dataClass() != null) {
      code.addStatement("renderer.dataClass($L)", model.dataClass().showsSuperclass());
    }
    for (Inherited member : model.inherited()) {
      code.addStatement(
          "renderer.inherited($S, $T.$L)", member.name(), LevelOfDetail.class, member.detail());
    }
    model.printed().forEach(member -> code.addStatement(statement(member)));
    if (model.replacesToString()) {
      code.addStatement("renderer.replacesToString()");
    }
    return code.addStatement("renderer.register()").build();
  }

  private CodeBlock statement(Printed member) {
    boolean renamed = !member.name().equals(member.declaredAs());
    return CodeBlock.of(
        "renderer.$L($L, $L$S, $T.$L)$L",
        switch (member.kind()) {
          case FIELD -> "field";
          case LAZY_FIELD -> "lazyField";
          case METHOD -> renamed ? "property" : "method";
        },
        member.owner().equals(model.described()) ? "type" : CodeBlock.of("$S", member.owner()),
        renamed ? CodeBlock.of("$S, ", member.declaredAs()) : "",
        member.name(),
        LevelOfDetail.class,
        member.detail(),
        member.keepLast() == null ? "" : ".secret(" + member.keepLast() + ")");
  }
}
