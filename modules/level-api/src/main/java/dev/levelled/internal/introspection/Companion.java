package dev.levelled.internal.introspection;

import dev.levelled.LevelOfDetail;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What a companion says of its class. Filled by the companion's initializer, then only read. */
public final class Companion {
  /** How a member is read. */
  public enum Kind {
    FIELD,
    LAZY_FIELD,
    METHOD
  }

  /**
   * One member, as the companion lists it.
   *
   * @param name the name of the field or method
   * @param label the name under which it prints
   * @param mask null unless it is secret
   */
  record Listed(
      Kind kind,
      String owner,
      String name,
      String label,
      LevelOfDetail detail,
      @Nullable Mask mask) {
    String fullName() {
      return owner + "." + name;
    }
  }

  private static final String SUFFIX = "$$Levelled";

  /** Kept on the companion's own class, so that it goes when that class goes. */
  private static final ClassValue<AtomicReference<@Nullable Companion>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Companion> computeValue(Class<?> companion) {
          return new AtomicReference<>();
        }
      };

  private final Lookup lookup;
  private final String type;
  private final List<Listed> listed = new ArrayList<>();
  private final Map<String, LevelOfDetail> overrides = new LinkedHashMap<>();
  private boolean dataClass;
  private boolean showsSuperclass = true;
  private boolean namesSubclasses;
  private boolean expectsReplacedToString;

  /** Starts the description of the class named {@code type} by the class of {@code lookup}. */
  public Companion(Lookup lookup, String type) {
    this.lookup = lookup;
    this.type = type;
  }

  /** Lists the next member. */
  public void add(Kind kind, String owner, String name, String label, LevelOfDetail detail) {
    listed.add(new Listed(kind, owner, name, label, detail, null));
  }

  /** Makes a secret of the member listed last. */
  public void maskLast(int keepLast) {
    Listed last = listed.remove(listed.size() - 1);
    Mask mask = new Mask(Math.max(0, keepLast), false);
    listed.add(new Listed(last.kind, last.owner, last.name, last.label, last.detail, mask));
  }

  /** Changes the detail of an inherited member. */
  public void override(String name, LevelOfDetail detail) {
    overrides.put(name, detail);
  }

  /** Notes that the class has no annotation, and shows only what its {@code toString()} did. */
  public void markAsDataClass(boolean showsSuperclass) {
    this.dataClass = true;
    this.showsSuperclass = showsSuperclass;
  }

  /** Notes that a subclass prints under its own name. */
  public void nameSubclasses() {
    namesSubclasses = true;
  }

  /** Notes that the build meant to replace the {@code toString()} of the class. */
  public void expectReplacedToString() {
    expectsReplacedToString = true;
  }

  /** Makes the description available. */
  public void register() {
    REGISTERED.get(lookup.lookupClass()).set(this);
  }

  /** Loads the companion of {@code annotated}, which is {@code type} itself or its stand-in. */
  static Companion load(Class<?> annotated, Class<?> type) throws ClassNotFoundException {
    String name = annotated.getName() + SUFFIX;
    Companion companion =
        REGISTERED.get(Class.forName(name, true, annotated.getClassLoader())).get();
    if (companion == null || !companion.type.equals(type.getName())) {
      throw new ClassNotFoundException(name);
    }
    return companion;
  }

  /** The companion that lies beside {@code type}, which has no annotation; or null. */
  static @Nullable Companion beside(Class<?> type) {
    try {
      Companion companion = load(type, type);
      // A parent loader may hold another version of the class, with a companion of its own.
      ClassLoader loader = companion.lookup.lookupClass().getClassLoader();
      return Objects.equals(loader, type.getClassLoader()) ? companion : null;
    } catch (ClassNotFoundException | LinkageError | IllegalStateException e) {
      return null; // Most classes have none. The loader of a stopped application refuses to look.
    }
  }

  boolean isOfDataClass() {
    return dataClass;
  }

  boolean showsSuperclass() {
    return showsSuperclass;
  }

  boolean namesSubclasses() {
    return namesSubclasses;
  }

  boolean expectsReplacedToString() {
    return expectsReplacedToString;
  }

  boolean lists(String label) {
    return listed.stream().anyMatch(member -> member.label.equals(label));
  }

  Lookup lookup() {
    return lookup;
  }

  List<Listed> listed() {
    return listed;
  }

  /** New details for inherited members. {@code NONE} drops one, or leaves it to this companion. */
  Map<String, LevelOfDetail> overrides() {
    return overrides;
  }
}
