package dev.levelled.mapper.internal.planning;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.fieldmap.HintContainer;
import dev.levelled.mapper.internal.conversion.Scalars;
import dev.levelled.mapper.internal.introspection.KotlinClasses;
import dev.levelled.mapper.internal.introspection.Members;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.Destination.Role;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Field;

/** Plans a value that is mapped field by field: which class it becomes, and when it is reused. */
final class BeanPlanner {
  private final MappingCatalog catalog;
  private final Copies copies;

  BeanPlanner(MappingCatalog catalog) {
    this.catalog = catalog;
    this.copies = new Copies(catalog);
  }

  ValuePlan plan(Destination at, Class<?> value, Wanted wanted) {
    Class<?> target = wanted.target();
    if (Types.isContainer(target)
        && Types.isJdk(target)
        && (at.beyondDozer() || at.role() != Role.FIELD)) {
      throw ContainerPlanner.notAContainer(value, at.type());
    }
    Class<?> declared = Types.raw(at.type());
    Class<?> created =
        copies.classOfCopy(
            at, value, target == wanted.type() ? narrowedByIndexHint(at, target) : target);
    boolean unchecked = at.isCheckedBySetter() || at.isSelf() || at.field().iterates();
    ValuePlan.Bean bean =
        new ValuePlan.Bean(
            at,
            value,
            wanted.type() == Object.class && at.beyondDozer() ? created : wanted.type(),
            created == declared ? at.type() : created,
            at.mapId(),
            reuse(at, value, wanted.type()),
            unchecked ? Object.class : Types.boxed(declared));
    return at.isSelf() ? bean : unlessShared(bean);
  }

  /** The bean's plan, unless its result is the source itself or a Kotlin {@code object}. */
  ValuePlan unlessShared(ValuePlan.Bean bean) {
    if (copies.isShared(bean)) {
      return ValuePlan.SAME;
    }
    Class<?> target = Types.raw(bean.created());
    Field instance = catalog.hasAdditions() ? KotlinClasses.instanceField(target) : null;
    return instance == null
        ? bean
        : new ValuePlan.Supplied(() -> requireNonNull(Members.get(instance, target)));
  }

  /** Dozer also applies a {@code b-deep-index-hint} to the bean at the end of the path. */
  private static Class<?> narrowedByIndexHint(Destination at, Class<?> target) {
    HintContainer hints = at.options().getDestDeepIndexHintContainer();
    Class<?> hint = hints == null ? null : hints.getHint();
    return hint != null && target.isAssignableFrom(hint) ? hint : target;
  }

  private static ValuePlan.Reuse reuse(Destination at, Class<?> value, Class<?> wanted) {
    if (at.isSelf()) {
      // The target itself must be filled, whatever else this source has become.
      return at.field().source() instanceof Access.Self
          ? ValuePlan.Reuse.NONE
          : ValuePlan.Reuse.EXISTING;
    }
    // Two equal strings or numbers are one object only by chance, which must not show in a result.
    boolean scalar = Scalars.isScalar(Types.enumOf(value));
    boolean earlierTargetFits =
        at.role() == Role.FIELD
            || at.field().iterates()
            || Types.raw(at.type()).isAssignableFrom(wanted);
    return !scalar && earlierTargetFits ? ValuePlan.Reuse.ANY : ValuePlan.Reuse.NONE;
  }
}
