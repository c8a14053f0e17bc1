package dev.levelled.benchmarks.mapping;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.Comparator;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Makes as many classes as a large application has, by copying a few under numbered names. */
final class ClassCopies {
  private ClassCopies() {}

  /**
   * Copies a class of this package together with its nested classes, which then refer to each
   * other. Each number can be used once in a JVM.
   *
   * @return the copy of the outer class, such as {@code Shop7} for {@code Shop}
   */
  static Class<?> of(Class<?> outer, int number) {
    String name = Type.getInternalName(outer);
    Remapper numbering =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String used) {
            return used.equals(name) || used.startsWith(name + "$")
                ? name + number + used.substring(name.length())
                : used;
          }
        };
    Stream.of(outer.getDeclaredClasses())
        .sorted(Comparator.comparing(nested -> ClassUtils.getAllSuperclasses(nested).size()))
        .forEach(nested -> define(nested, numbering));
    return define(outer, numbering);
  }

  private static Class<?> define(Class<?> original, Remapper numbering) {
    try {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(original.getName()).accept(new ClassRemapper(writer, numbering), 0);
      return MethodHandles.lookup().defineClass(writer.toByteArray());
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException("Cannot copy " + original, e);
    }
  }
}
