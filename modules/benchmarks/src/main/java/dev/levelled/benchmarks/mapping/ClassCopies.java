package dev.levelled.benchmarks.mapping;

import java.io.IOException;
import java.lang.reflect.Field;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Makes as many classes as a large application has, by copying one under numbered names. */
final class ClassCopies extends ClassLoader {
  ClassCopies() {
    super(ClassCopies.class.getClassLoader());
  }

  Class<?> copyOfClass(Class<?> original, int number) throws IOException {
    String copy = "copies/" + original.getSimpleName() + number;
    ClassWriter writer = new ClassWriter(0);
    ClassRemapper renaming =
        new ClassRemapper(
            writer, new SimpleRemapper(Opcodes.ASM9, Type.getInternalName(original), copy)) {
          // The copy is a top-level class.
          @Override
          public void visitInnerClass(
              String name, String outerName, String innerName, int access) {}

          @Override
          public void visitNestHost(String host) {}
        };
    new ClassReader(original.getName()).accept(renaming, 0);
    byte[] bytes = writer.toByteArray();
    return defineClass(null, bytes, 0, bytes.length);
  }

  /** An object with the bean's values, of a copy of its class. */
  Object copyOf(Object bean, int number) throws IOException, ReflectiveOperationException {
    Object copy = copyOfClass(bean.getClass(), number).getConstructor().newInstance();
    for (Field from : bean.getClass().getDeclaredFields()) {
      Field to = copy.getClass().getDeclaredField(from.getName());
      from.setAccessible(true);
      to.setAccessible(true);
      to.set(copy, from.get(bean));
    }
    return copy;
  }
}
