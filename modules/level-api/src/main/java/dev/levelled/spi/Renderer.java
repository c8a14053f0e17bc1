package dev.levelled.spi;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.Layout;
import java.lang.invoke.MethodHandles.Lookup;

/**
 * The renderer of one class, as its companion assembles it. The companion of {@code Order} is
 * {@code Order$$Levelled}; its static initializer lists the members in printing order and registers
 * them. They are read with the companion's own access, so a module need not open anything.
 *
 * <p>Classes are given by binary name, because a companion may not be allowed to mention them. No
 * argument may be null, and an instance belongs to the initializer's thread.
 */
public final class Renderer {
  private final Layout layout;

  private Renderer(Layout layout) {
    this.layout = layout;
  }

  /**
   * Starts the renderer of a class.
   *
   * @param companion the companion's own lookup
   * @param type the class that prints
   * @return a renderer with no members
   */
  public static Renderer of(Lookup companion, String type) {
    return new Renderer(new Layout(companion, type));
  }

  /**
   * Adds a field.
   *
   * @param owner the class that declares it
   * @param name its name
   * @param detail the lowest detail that shows it
   * @return this renderer
   */
  public Renderer field(String owner, String name, LevelOfDetail detail) {
    layout.add(Layout.Kind.FIELD, owner, name, detail);
    return this;
  }

  /**
   * Adds a field with Lombok's lazy getter, which printing never computes.
   *
   * @param owner the class that declares it
   * @param name its name
   * @param detail the lowest detail that shows it
   * @return this renderer
   */
  public Renderer lazyField(String owner, String name, LevelOfDetail detail) {
    layout.add(Layout.Kind.LAZY_FIELD, owner, name, detail);
    return this;
  }

  /**
   * Adds the result of a method that takes no arguments.
   *
   * @param owner the class that declares it
   * @param name its name
   * @param detail the lowest detail that shows it
   * @return this renderer
   */
  public Renderer method(String owner, String name, LevelOfDetail detail) {
    layout.add(Layout.Kind.METHOD, owner, name, detail);
    return this;
  }

  /**
   * Masks the member that was added last.
   *
   * @param keepLast how many final characters may show; with zero, the member is never read
   */
  public void secret(int keepLast) {
    layout.maskLast(keepLast);
  }

  /**
   * Changes a member that an ancestor's renderer prints.
   *
   * @param name its name
   * @param detail the lowest detail that shows it; {@code NONE} drops it, or leaves it to a member
   *     of the same name that is added here
   */
  public void inherited(String name, LevelOfDetail detail) {
    layout.override(name, detail);
  }

  /** Hands the finished renderer to the library. */
  public void register() {
    layout.register();
  }
}
