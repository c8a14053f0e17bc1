package dev.levelled.processor.internal.model;

/** Tells a field's getter by its name. */
public final class Getters {
  private Getters() {}

  /** {@code getCard} or {@code isCard} for {@code card}, and {@code isPaid} for {@code isPaid}. */
  static boolean isBeanGetter(String method, String field) {
    return method.equalsIgnoreCase("get" + field)
        || method.equalsIgnoreCase("is" + field)
        || (method.equals(field) && field.matches("is\\p{Lu}.*"));
  }

  /**
   * {@code card} for {@code getCard} or {@code card}, and as in JavaBeans, {@code URL} for {@code
   * getURL}.
   */
  static String propertyOf(String getter) {
    String name = getter.replaceFirst("^(get|is)(?=\\p{Lu})", "");
    boolean stays =
        name.equals(getter) || (name.length() > 1 && Character.isUpperCase(name.charAt(1)));
    return stays ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** A bean's getter, or a record's or fluent accessor. */
  public static boolean isGetter(String method, String field) {
    return method.equals(field) || isBeanGetter(method, field);
  }
}
