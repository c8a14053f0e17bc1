package dev.levelled.mapper.internal.introspection;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a class file says of a constructor and reflection does not (JVM specification, chapter 4).
 *
 * @param names the parameters' names from the debug information; empty if it has none
 * @param byLombok whether Lombok wrote it, and so its parameters are the fields in order
 */
record CompiledConstructor(List<String> names, boolean byLombok) {
  private static final CompiledConstructor UNKNOWN = new CompiledConstructor(List.of(), false);

  static CompiledConstructor read(Constructor<?> constructor) {
    Class<?> type = constructor.getDeclaringClass();
    try (InputStream file =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return file == null ? UNKNOWN : read(file.readAllBytes(), constructor);
    } catch (IOException unreadable) {
      return UNKNOWN;
    }
  }

  static CompiledConstructor read(byte[] classFile, Constructor<?> constructor) throws IOException {
    DataInputStream in = stream(classFile);
    in.skipNBytes(8); // Magic number and version.
    Map<Integer, String> texts = texts(in);
    in.skipNBytes(6); // Flags, this class and its superclass.
    in.skipNBytes(2L * in.readUnsignedShort()); // Interfaces.
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      in.skipNBytes(6);
      attributes(in, texts);
    }
    String wanted = descriptor(constructor);
    for (int methods = in.readUnsignedShort(); methods > 0; methods--) {
      in.skipNBytes(2);
      String name = texts.get(in.readUnsignedShort());
      String descriptor = texts.get(in.readUnsignedShort());
      Map<String, byte[]> attributes = attributes(in, texts);
      byte[] code = attributes.get("Code");
      if ("<init>".equals(name) && wanted.equals(descriptor) && code != null) {
        return new CompiledConstructor(
            names(code, texts, constructor.getParameterCount()),
            byLombok(attributes.get("RuntimeInvisibleAnnotations"), texts));
      }
    }
    return UNKNOWN;
  }

  /** The constructor's parameter types as a class file writes them, such as {@code (JZ)V}. */
  static String descriptor(Constructor<?> constructor) {
    return MethodType.methodType(void.class, constructor.getParameterTypes()).descriptorString();
  }

  /** The strings of the constant pool, by index. */
  private static Map<Integer, String> texts(DataInputStream in) throws IOException {
    Map<Integer, String> texts = new HashMap<>();
    int count = in.readUnsignedShort();
    int index = 1;
    while (index < count) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts.put(index, in.readUTF());
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("Unknown constant pool tag " + tag);
      }
      index += tag == 5 || tag == 6 ? 2 : 1; // Longs and doubles take two entries.
    }
    return texts;
  }

  private static Map<String, byte[]> attributes(DataInputStream in, Map<Integer, String> texts)
      throws IOException {
    Map<String, byte[]> attributes = new HashMap<>();
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      attributes.put(
          texts.getOrDefault(in.readUnsignedShort(), ""), in.readNBytes(Math.max(0, in.readInt())));
    }
    return attributes;
  }

  private static List<String> names(byte[] code, Map<Integer, String> texts, int count)
      throws IOException {
    DataInputStream in = stream(code);
    in.skipNBytes(4); // Stack and local sizes.
    in.skipNBytes(in.readInt()); // Instructions.
    in.skipNBytes(8L * in.readUnsignedShort()); // Exception handlers.
    byte[] variables = attributes(in, texts).get("LocalVariableTable");
    if (variables == null) {
      return List.of();
    }
    DataInputStream table = stream(variables);
    Map<Integer, String> bySlot = new TreeMap<>();
    for (int entries = table.readUnsignedShort(); entries > 0; entries--) {
      boolean liveOnEntry = table.readUnsignedShort() == 0;
      table.skipNBytes(2);
      String name = texts.getOrDefault(table.readUnsignedShort(), "");
      table.skipNBytes(2);
      int slot = table.readUnsignedShort();
      if (liveOnEntry && slot > 0) {
        bySlot.put(slot, name);
      }
    }
    return bySlot.size() == count ? List.copyOf(bySlot.values()) : List.of();
  }

  /** Lombok's annotations have no elements, so the search ends at one that has. */
  private static boolean byLombok(byte @Nullable [] annotations, Map<Integer, String> texts)
      throws IOException {
    if (annotations == null) {
      return false;
    }
    DataInputStream in = stream(annotations);
    for (int count = in.readUnsignedShort(); count > 0; count--) {
      if ("Llombok/Generated;".equals(texts.get(in.readUnsignedShort()))) {
        return true;
      }
      if (in.readUnsignedShort() > 0) {
        break;
      }
    }
    return false;
  }

  private static DataInputStream stream(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }
}
