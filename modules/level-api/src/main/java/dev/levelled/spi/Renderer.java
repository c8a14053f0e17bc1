package dev.levelled.spi;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.introspection.Companion;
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
  private final Companion description;

  private Renderer(Companion description) {
    this.description = description;
  }

  /**
   * Starts the renderer of a class.
   *
   * @param companion the companion's own lookup
   * @param type the class that prints
   * @return a renderer with no members
   */
  public static Renderer of(Lookup companion, String type) {
    return new Renderer(new Companion(companion, type));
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
    description.add(Companion.Kind.FIELD, owner, name, name, detail);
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
    description.add(Companion.Kind.LAZY_FIELD, owner, name, name, detail);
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
    description.add(Companion.Kind.METHOD, owner, name, name, detail);
    return this;
  }

  /**
   * Adds the result of a getter, under the name of its property.
   *
   * @param owner the class or interface that declares it
   * @param getter the method's name, such as {@code getCard}
   * @param name the name that prints, such as {@code card}
   * @param detail the lowest detail that shows it
   * @return this renderer
   */
  public Renderer property(String owner, String getter, String name, LevelOfDetail detail) {
    description.add(Companion.Kind.METHOD, owner, getter, name, detail);
    return this;
  }

  /**
   * Masks the member that was added last.
   *
   * @param keepLast how many final characters may show; with zero, the member is never read
   */
  public void secret(int keepLast) {
    description.maskLast(keepLast);
  }

  /**
   * Changes a member that an ancestor's renderer prints.
   *
   * @param name its name
   * @param detail the lowest detail that shows it; {@code NONE} drops it, or leaves it to a member
   *     of the same name that is added here
   */
  public void inherited(String name, LevelOfDetail detail) {
    description.override(name, detail);
  }

  /**
   * Says that the class has no annotation, and is levelled by {@code -Alevelled.packages}.
   *
   * @param showsSuperclass whether its {@code toString()} showed that of its superclass. If not, no
   *     inherited member prints unless it is added here
   */
  public void dataClass(boolean showsSuperclass) {
    description.markAsDataClass(showsSuperclass);
  }

  /** Says that a subclass which prints as this class does so under its own name. */
  public void namesSubclasses() {
    description.nameSubclasses();
  }

  /** Says that the build meant to replace {@code toString()}, so that the library can check. */
  public void replacesToString() {
    description.expectReplacedToString();
  }

  /** Hands the finished renderer to the library. */
  public void register() {
    description.register();
  }
}
