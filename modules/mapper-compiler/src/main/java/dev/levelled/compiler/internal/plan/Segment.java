package dev.levelled.compiler.internal.plan;

/** One step of a field's path, such as {@code .lines} or {@code [3]}, on both sides. */
public record Segment(String source, String target) {
  public static Segment index(int index) {
    String text = "[" + index + "]";
    return new Segment(text, text);
  }
}
