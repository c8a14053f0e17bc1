package dev.levelled.internal.introspection;

/**
 * Tells whether any class has a secret member of a given name, for a value that comes with its name
 * but not its class. The processor leaves an empty file for each such member, {@code
 * META-INF/levelled-secrets/<member>/<class>}, so that incremental builds and merged jars need no
 * common list.
 */
public final class SecretMemberIndex {
  private static final String FOLDER = "META-INF/levelled-secrets/";

  private SecretMemberIndex() {}

  /** The file that records the secret {@code member} of the class {@code type}. */
  public static String fileOf(String member, String type) {
    return folderOf(member) + type;
  }

  /** Whether a class that this thread or this library can see has such a member. */
  public static boolean has(String member) {
    String folder = folderOf(member);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    ClassLoader own = SecretMemberIndex.class.getClassLoader();
    return (context != null && context.getResource(folder) != null)
        || (own != null && own.getResource(folder) != null);
  }

  private static String folderOf(String member) {
    // Not every file system takes every letter. Names that become equal are both masked.
    return FOLDER + member.replaceAll("\\W", "_") + "/";
  }
}
