package dev.levelled.internal.shape;

import dev.levelled.LevelOfDetail;
import dev.levelled.LevelledToString;
import dev.levelled.internal.introspection.ClassNames;
import dev.levelled.internal.introspection.Companions;
import dev.levelled.internal.introspection.Description;
import dev.levelled.internal.introspection.Getter;
import dev.levelled.internal.introspection.HiddenMembers;
import dev.levelled.internal.introspection.Hierarchy;
import dev.levelled.internal.introspection.LazyAttributes;
import dev.levelled.internal.introspection.Mask;
import dev.levelled.internal.introspection.Member;
import dev.levelled.internal.introspection.OverriddenGetters;
import dev.levelled.internal.introspection.RecordToString;
import dev.levelled.internal.walk.Markers;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how a class prints. The first rule that fits wins, from proxies down to plain values. */
final class Classifier {
  private Classifier() {}

  static Shape shapeOf(Class<?> type) {
    Shape value = ValueShape.of(type);
    if (value != null) {
      return value;
    } else if (type == Getter.Unloaded.class) {
      return MarkerShape.NOT_LOADED;
    }
    Set<Class<?>> hierarchy = Hierarchy.of(type);
    Shape lazy = lazy(type, hierarchy);
    if (lazy != null) {
      return lazy;
    }
    Shape levelled = levelled(type);
    Mask mask = Mask.ofType(type);
    Shape own = levelled != null ? levelled : unannotated(type, mask != null);
    Shape shape = BeanProxies.shapeOf(type, hierarchy, own);
    return mask == null ? shape : new SecretShape(shape, mask);
  }

  /** Whether {@code type} is annotated, secret or hand-written, whatever its parts may be. */
  static boolean asksForLevels(Class<?> type) {
    return Mask.ofType(type) != null || levelled(type) != null;
  }

  /** The shape of a persistence provider's proxy or lazy collection; otherwise null. */
  private static @Nullable Shape lazy(Class<?> type, Set<Class<?>> hierarchy) {
    Class<?> proxy = Hierarchy.named(hierarchy, "org.hibernate.proxy.HibernateProxy");
    Class<?> hibernate =
        Hierarchy.named(hierarchy, "org.hibernate.collection.spi.PersistentCollection");
    Class<?> eclipseLink =
        Hierarchy.named(hierarchy, "org.eclipse.persistence.indirection.IndirectContainer");
    try {
      if (proxy != null) {
        return new HibernateProxyShape(proxy);
      } else if (hibernate != null) {
        return new LazyCollectionShape(hibernate, "wasInitialized", unannotated(type, false));
      } else if (eclipseLink != null) {
        return new LazyCollectionShape(eclipseLink, "isInstantiated", unannotated(type, false));
      }
      return null;
    } catch (ReflectiveOperationException e) { // An unknown version: touching it may load it.
      return MarkerShape.missing(Markers.threw(e));
    }
  }

  /** Of an annotation and a hand-written method, the one nearer to {@code type} decides. */
  private static @Nullable Shape levelled(Class<?> type) {
    boolean implementing = LevelledToString.class.isAssignableFrom(type);
    Class<?> declarer =
        implementing ? Hierarchy.declarer(type, "toString", LevelOfDetail.class) : null;
    boolean handWritten = implementing && declarer != LevelledToString.class;
    for (Class<?> each : Hierarchy.ownClasses(type)) {
      Description description = Companions.describeWithInterfaces(each);
      if (description != null && appliesTo(type, description)) {
        Shape annotated = described(description, type);
        boolean methodIsNearer = handWritten && declarer != null && each.isAssignableFrom(declarer);
        return methodIsNearer ? new HandWrittenShape(annotated) : annotated;
      }
    }
    if (handWritten) {
      return new HandWrittenShape(null);
    } else if (implementing) {
      String fix = "Annotate it with @ToLevelledString, or write toString(LevelOfDetail).";
      return described(Companions.noRenderer(type, fix), type);
    }
    return null;
  }

  /** A subclass with a {@code toString()} of its own may mask what a data class above it shows. */
  private static boolean appliesTo(Class<?> type, Description description) {
    return !(description instanceof Description.Members bean && bean.dataClass())
        || Hierarchy.declarer(type, "toString") == bean.type();
  }

  private static Shape described(Description description, Class<?> type) {
    if (description instanceof Description.Members bean) {
      List<Member> members =
          bean.dataClass() ? OverriddenGetters.guard(type, bean.members()) : bean.members();
      return new BeanShape(
          bean.namesSubclasses() ? type : bean.type(),
          LazyAttributes.guard(type, members),
          bean.dataClass());
    } else if (description instanceof Description.Masked masked) {
      return new SecretShape(PlainShape.INSTANCE, masked.mask());
    }
    String name = ClassNames.nested(((Description.NoRenderer) description).type());
    return MarkerShape.object(name + "(", Companions.NO_RENDERER, ")");
  }

  private static Shape unannotated(Class<?> type, boolean isSecret) {
    if (type.isArray()) {
      return ArrayShape.INSTANCE;
    } else if (type.isRecord() && RecordToString.isImplicit(type)) {
      return RecordShape.of(type);
    }
    Class<?> declarer = Hierarchy.declarer(type, "toString");
    if (declarer != Enum.class && HiddenMembers.anyFieldOf(type)) {
      // A secret type is masked whole, and needs no warning.
      return described(
          isSecret ? new Description.NoRenderer(type) : Companions.notAnnotated(type), type);
    }
    Shape container = Containers.shapeOf(type);
    return container != null ? container : PlainShape.of(type, declarer);
  }
}
