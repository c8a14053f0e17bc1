package dev.levelled.slf4j.internal.masking;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Defines empty subclasses of {@link ExceptionStandIn} under the names of other exceptions. Layouts
 * print {@code getClass().getName()}, which no method can override. No code asks this loader for a
 * class, so the real classes of those names are not affected.
 */
final class StandInClasses extends ClassLoader {
  private static final StandInClasses LOADER = new StandInClasses();

  private StandInClasses() {
    super("levelled-stand-ins", ExceptionStandIn.class.getClassLoader());
    getClass().getModule().addExports(getClass().getPackageName(), getUnnamedModule());
  }

  /** Throws a {@link SecurityException} for a name that starts with {@code java.}. */
  static synchronized Class<?> named(String name) {
    Class<?> known = LOADER.findLoadedClass(name);
    if (known != null) {
      return known;
    }
    byte[] file = classFile(name);
    return LOADER.defineClass(name, file, 0, file.length);
  }

  /** The class has no members at all, not even a constructor. */
  private static byte[] classFile(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(0xCAFEBABE);
      out.writeInt(61); // The version of Java 17.
      out.writeShort(5); // The constants 1 to 4 follow: a name and its class, twice.
      int constant = 1;
      for (String each : List.of(name, ExceptionStandIn.class.getName())) {
        out.writeByte(1);
        out.writeUTF(each.replace('.', '/'));
        out.writeByte(7);
        out.writeShort(constant);
        constant += 2;
      }
      out.writeShort(0x31); // It is public and final.
      out.writeShort(2); // This class.
      out.writeShort(4); // Its superclass.
      out.writeLong(0); // No interfaces, fields, methods or attributes.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
