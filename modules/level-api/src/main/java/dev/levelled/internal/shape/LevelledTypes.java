package dev.levelled.internal.shape;

import dev.levelled.internal.introspection.HiddenMembers;
import dev.levelled.internal.introspection.Hierarchy;

/** Answers about classes, for code that masks a value outside a rendering. */
public final class LevelledTypes {
  private LevelledTypes() {}

  /** Whether every instance of {@code type} prints levelled, whatever it holds. */
  public static boolean isLevelled(Class<?> type) {
    Shape shape = shapeBehindProxy(type);
    return shape.isLevelled() || (shape instanceof RecordShape record && record.hidesAComponent());
  }

  /** Whether the {@code toString()} of {@code type} may call that of the application's objects. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean mayPrintOtherObjects(Class<?> type) {
    try {
      Shape shape = Shapes.of(type);
      return shape == PlainShape.INSTANCE || shape instanceof ContainerShape;
    } catch (RuntimeException | LinkageError e) {
      return false;
    }
  }

  /** Whether every value of {@code type} is masked. */
  public static boolean isSecret(Class<?> type) {
    return shapeBehindProxy(type) instanceof SecretShape;
  }

  /** Whether annotations mask or omit the member {@code name} of {@code owner}. */
  public static boolean hidesMember(Class<?> owner, String name) {
    Shape shape = shapeBehindProxy(owner).byAnnotations();
    HiddenMembers hidden = HiddenMembers.of(Hierarchy.ownClasses(owner));
    return shape instanceof SecretShape
        || hidden.mask(name) != null
        || hidden.omits(name)
        || (shape instanceof BeanShape bean && bean.masks(name));
  }

  private static Shape shapeBehindProxy(Class<?> type) {
    Shape shape = Shapes.ofRoot(type);
    Class<?> parent = type.getSuperclass();
    return shape instanceof ProxyShape && parent != null ? Shapes.of(parent) : shape;
  }
}
