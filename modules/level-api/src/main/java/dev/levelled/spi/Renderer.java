package dev.levelled.spi;

import dev.levelled.LevelOfDetail;
import dev.levelled.internal.Getters;
import dev.levelled.internal.Layout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;

/**
 * The superclass of every companion. The companion of {@code Order} is {@code Order$$Levelled}; its
 * static initializer makes one instance, lists the members and registers it, so a module need not
 * open anything to this library. After that the instance is shared by all threads.
 *
 * <p>Classes are given by binary name, because a companion may not be allowed to mention them.
 */
public abstract class Renderer {
  private final Layout layout;

  /** Starts the description of the class named {@code type}. */
  protected Renderer(String type) {
    layout = new Layout(getClass(), type);
  }

  /**
   * Returns a getter of type {@code (Object) type} for a field. If the field cannot be read, this
   * warns and returns a getter that throws.
   */
  protected static MethodHandle field(Lookup lookup, String owner, String name, Class<?> type) {
    return Getters.field(lookup, owner, name, type);
  }

  /** As {@link #field}, for a Lombok lazy field, which the getter never computes. */
  protected static MethodHandle lazyField(Lookup lookup, String owner, String name) {
    return Getters.lazyField(lookup, owner, name);
  }

  /** As {@link #field}, for a no-argument method. */
  protected static MethodHandle method(Lookup lookup, String owner, String name, Class<?> type) {
    return Getters.method(lookup, owner, name, type);
  }

  /** Lists the next member, which shows from {@code detail} up. Members count from zero. */
  protected final void member(String owner, String name, LevelOfDetail detail) {
    layout.add(owner, name, detail);
  }

  /** Changes the detail of a member that an ancestor's companion prints; {@code NONE} drops it. */
  protected final void inherited(String name, LevelOfDetail detail) {
    layout.override(name, detail);
  }

  /** Ends the description, and hands it to the library. */
  protected final void register() {
    layout.register(this);
  }

  /**
   * Passes one member of {@code source} to {@code out}.
   *
   * @throws Throwable whatever reading the member throws
   */
  public abstract void write(Object source, int member, Output out) throws Throwable;
}
