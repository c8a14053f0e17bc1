package dev.levelled.processor.internal.model;

import dev.levelled.processor.internal.compiler.ClassFiles;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the fields that a compiled class prints in the {@code toString()} that Lombok wrote for it.
 * Lombok's annotations are not in a class file, and an incremental build sees most classes as such.
 */
final class CompiledLombokToString {
  private final ProcessingEnvironment environment;
  private final Map<String, Optional<Set<String>>> byClass = new HashMap<>();

  CompiledLombokToString(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** The names of the fields, or null if the class file is out of reach. */
  @Nullable Set<String> fields(TypeElement type) {
    String name = environment.getElementUtils().getBinaryName(type).toString();
    return byClass
        .computeIfAbsent(
            name,
            key ->
                Optional.ofNullable(ClassFiles.read(type, environment))
                    .map(CompiledLombokToString::printedBy))
        .orElse(null);
  }

  private static Set<String> printedBy(ClassNode type) {
    Set<String> fields = new HashSet<>();
    addFieldsReadBy("toString", type, fields);
    return fields;
  }

  private static void addFieldsReadBy(String methodName, ClassNode type, Set<String> fields) {
    MethodNode method = generatedMethod(methodName, type);
    if (method == null) {
      // A getter of the user's own. Any other method prints instead of the field that it reads.
      type.fields.stream()
          .filter(field -> Getters.isBeanGetter(methodName, field.name))
          .forEach(field -> fields.add(field.name));
      return;
    }
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FieldInsnNode field && field.owner.equals(type.name)) {
        fields.add(field.name);
      } else if (instruction instanceof MethodInsnNode call
          && call.owner.equals(type.name)
          && methodName.equals("toString")) {
        addFieldsReadBy(call.name, type, fields);
      }
    }
  }

  private static @Nullable MethodNode generatedMethod(String name, ClassNode type) {
    return type.methods.stream()
        .filter(method -> method.name.equals(name) && method.desc.startsWith("()"))
        .filter(method -> method.invisibleAnnotations != null)
        .filter(
            method ->
                method.invisibleAnnotations.stream()
                    .anyMatch(annotation -> annotation.desc.equals("Llombok/Generated;")))
        .findAny()
        .orElse(null);
  }
}
