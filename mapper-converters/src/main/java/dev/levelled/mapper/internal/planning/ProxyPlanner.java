package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.MappingException;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Property;
import dev.levelled.mapper.internal.introspection.Proxies;
import dev.levelled.mapper.internal.plan.Access;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans lazy proxies. A proxy maps as the entity behind it, which is therefore loaded. It stays
 * unloaded only where the entity could add nothing: where it is shared, goes to a converter, or
 * gives no more than its identifier.
 */
final class ProxyPlanner {
  private final MappingCatalog catalog;
  private final TargetPlanner targets;
  private final FieldPlanner fields;

  ProxyPlanner(MappingCatalog catalog, TargetPlanner targets, FieldPlanner fields) {
    this.catalog = catalog;
    this.targets = targets;
    this.fields = fields;
  }

  /** The plan of the class that a proxy extends, if it serves the unloaded proxy; or else null. */
  @Nullable ValuePlan forUnloaded(Supplier<ValuePlan> ofDeclaredClass) {
    try {
      ValuePlan plan = ofDeclaredClass.get();
      return needsNoEntity(plan) ? plan : null;
    } catch (MappingException unmappable) {
      return null; // The entity may be of a subclass that can be mapped.
    }
  }

  private boolean needsNoEntity(ValuePlan plan) {
    if (plan instanceof ValuePlan.Bean bean) {
      return readsOnlyIdentifier(bean);
    }
    return plan instanceof ValuePlan.Same
        || plan instanceof ValuePlan.Supplied
        || plan instanceof ValuePlan.Skipped
        || plan instanceof ValuePlan.Converted
        || ValuePlan.inner(plan).map(this::needsNoEntity).orElse(false);
  }

  private boolean readsOnlyIdentifier(ValuePlan.Bean bean) {
    Class<?> entity = bean.source();
    ClassPair pair = targets.creation(bean).plannedPair();
    if (pair == null || catalog.hasRulesForSubclassesOf(entity)) {
      return false;
    }
    Set<String> filled = new HashSet<>();
    for (FieldPlan field : fields.plan(pair, null).fields()) {
      // The source "this" is the proxy once more, and is planned in its turn.
      if (!(field.source() instanceof Access.Self) && !isIdentifier(field.source(), entity)) {
        return false;
      }
      filled.add(field.targetName());
    }
    // A subclass could have a namesake for any property that is still unfilled.
    BeanType target = BeanType.of(pair.targetClass());
    return !pair.mapping().isWildcard()
        || (Creator.isPlain(pair.targetClass())
            && !pair.targetClass().isAssignableFrom(entity)
            && target.properties().stream()
                .allMatch(each -> filled.contains(each.name()) || !target.canWrite(each, true)));
  }

  private static boolean isIdentifier(Access source, Class<?> entity) {
    if (!(source instanceof Access.Path path)) {
      return false;
    }
    Access.Step first = path.steps().get(0);
    Property property = BeanType.of(entity).property(first.name());
    return property != null
        && first.getter() instanceof Method
        && Proxies.isIdentifier(entity, property);
  }
}
