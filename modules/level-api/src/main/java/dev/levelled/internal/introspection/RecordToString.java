package dev.levelled.internal.introspection;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells a record's implicit {@code toString()} from one written by hand, which may be there to hide
 * a component. Reflection shows only that the implicit one is final, as a written one may be too.
 * The class file settles it: only the implicit one is an {@code invokedynamic} named "toString".
 */
public final class RecordToString {
  private RecordToString() {}

  public static boolean isImplicit(Class<?> record) {
    try {
      if (!Modifier.isFinal(record.getMethod("toString").getModifiers())) {
        return false;
      }
      String file = "/" + record.getName().replace('.', '/') + ".class";
      try (InputStream in = record.getResourceAsStream(file)) {
        return in == null || hasDynamicToString(new DataInputStream(new BufferedInputStream(in)));
      }
    } catch (NoSuchMethodException | IOException | LinkageError e) {
      return false;
    }
  }

  /** Reads the constant pool, as laid out in section 4.4 of the JVM specification. */
  private static boolean hasDynamicToString(DataInputStream in) throws IOException {
    in.skipNBytes(8);
    int count = in.readUnsignedShort();
    String[] texts = new String[count];
    int[] nameOf = new int[count];
    List<Integer> dynamicCalls = new ArrayList<>();
    for (int i = 1; i < count; i++) {
      int tag = in.readUnsignedByte();
      switch (tag) {
        case 1 -> texts[i] = in.readUTF();
        case 12 -> nameOf[i] = in.readInt() >>> 16; // NameAndType
        case 18 -> dynamicCalls.add(in.readInt() & 0xffff); // InvokeDynamic
        case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 3, 4, 9, 10, 11, 17 -> in.skipNBytes(4);
        case 5, 6 -> {
          in.skipNBytes(8);
          i++; // A long or a double takes two slots.
        }
        default -> throw new IOException("unknown constant pool tag " + tag);
      }
    }
    return dynamicCalls.stream().anyMatch(call -> "toString".equals(texts[nameOf[call]]));
  }
}
