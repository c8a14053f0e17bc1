package dev.levelled.compiler.internal.bytecode;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds one generated class, so that it is unloaded with the mapper that uses it.
 *
 * <p>The application's classes may come from any loader. This one hands back exactly the classes
 * that the plan named, and the objects that the generated class keeps as constants.
 */
public final class PairLoader extends ClassLoader {
  private final Map<String, Class<?>> named = new HashMap<>();
  private final List<Object> constants = new ArrayList<>();

  PairLoader() {
    super("levelled", PairLoader.class.getClassLoader());
  }

  /** Called by a generated class as it initialises. */
  public static Object constant(Class<?> generated, int index) {
    return ((PairLoader) generated.getClassLoader()).constants.get(index);
  }

  int addConstant(Object value) {
    constants.add(value);
    return constants.size() - 1;
  }

  /** Whether generated code may name the class: it is accessible, and its name is not taken. */
  boolean admit(Class<?> type) {
    if (type.isArray()) {
      return admit(type.componentType());
    }
    if (type.isPrimitive()) {
      return true;
    }
    return Modifier.isPublic(type.getModifiers())
        && type.getModule().isExported(type.getPackageName())
        && !type.isHidden()
        && named.computeIfAbsent(type.getName(), name -> type) == type;
  }

  Class<?> define(byte[] bytecode) {
    return defineClass(null, bytecode, 0, bytecode.length);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> type = named.get(name);
    return type != null ? type : super.loadClass(name, resolve);
  }
}
