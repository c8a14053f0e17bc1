package dev.levelled.mapper.internal.execution;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import dev.levelled.mapper.internal.conversion.TargetDraft;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.IncompatibleValueException;
import dev.levelled.mapper.internal.introspection.Types;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Creation;
import dev.levelled.mapper.internal.plan.ValuePlan;
import dev.levelled.mapper.internal.planning.Planner;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** Makes and fills the new target of a bean, as its {@link Creation} says. */
interface TargetFactory {
  /** Returns the target, or {@link NoResult#SUSPENDED}. */
  Object create(Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call);

  static TargetFactory of(Executors executors, ValuePlan.Bean bean) {
    Creation creation = executors.planner().creation(bean);
    if (creation instanceof Creation.Instantiated instantiated) {
      return new Instantiating(executors.pair(instantiated.pair()));
    }
    if (creation instanceof Creation.Constructed constructed) {
      PairExecutor pair = executors.pair(constructed.pair());
      return pair.plan().arguments().isEmpty()
          ? Constructing.by(pair)
          : new ConstructingFirst(Constructing.by(executors.arguments(pair.plan())), pair);
    }
    return new Delegating(executors, bean, (Creation.ByFactory) creation);
  }

  record Instantiating(PairExecutor pair) implements TargetFactory {
    @Override
    public Object create(
        Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call) {
      return pair.mapper().create(source, mapId, call);
    }
  }

  /** Constructs the target from some of its fields, and then fills in the others. */
  record ConstructingFirst(Constructing constructor, PairExecutor rest) implements TargetFactory {
    @Override
    public Object create(
        Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call) {
      return requireNonNull(
          call.then(
              constructor.create(source, parent, mapId, call),
              target -> rest.rememberAndFill(source, requireNonNull(target), mapId, call)));
    }
  }

  /**
   * Collects the values in a draft, and constructs the target from that. Meanwhile the call
   * remembers the draft as the source's target, which is how a cycle is noticed.
   */
  record Constructing(PairExecutor pair, Type type, Class<?> targetClass, BeanType bean)
      implements TargetFactory {
    static Constructing by(PairExecutor executor) {
      ClassPair pair = executor.plan().pair();
      BeanType bean = requireNonNull(BeanType.of(pair.targetClass()).throughConstructor());
      return new Constructing(executor, pair.target(), pair.targetClass(), bean);
    }

    @Override
    public Object create(
        Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call) {
      return construct(source, null, mapId, call);
    }

    /** Constructs the target. What the source leaves untouched comes from {@code earlier}. */
    Object construct(
        Object source, @Nullable Object earlier, @Nullable String mapId, MappingCall call) {
      if (call.isConstructing(source, targetClass, mapId)) {
        throw new IncompatibleValueException(
            ("it leads back to the %1$s that is being constructed, and a cycle cannot pass through"
                    + " a constructor. Exclude one field of the cycle, or give %1$s setters and a"
                    + " no-argument constructor.")
                .formatted(Types.name(targetClass)));
      }
      int entry = call.size();
      TargetDraft draft = new TargetDraft(type, bean, earlier);
      try {
        if (pair.rememberAndFill(source, draft, mapId, call) == NoResult.SUSPENDED) {
          return call.later(
              none -> build(draft, entry, mapId, call), thrown -> abandon(thrown, entry, call));
        }
      } catch (Throwable thrown) {
        return abandon(thrown, entry, call);
      }
      return build(draft, entry, mapId, call);
    }

    private Object build(TargetDraft draft, int entry, @Nullable String mapId, MappingCall call) {
      try {
        Object built = draft.build();
        call.setTarget(entry, built, mapId);
        return built;
      } catch (Throwable thrown) {
        FieldFailure failure = FieldFailure.of(thrown);
        failure.mayQuote(pair.plan().fields());
        return abandon(failure, entry, call);
      }
    }

    /**
     * Forgets the draft, or else a call that goes on would take the source's next use for a cycle.
     */
    private static Object abandon(Throwable thrown, int entry, MappingCall call) {
      call.setTarget(entry, null, null);
      throw FieldFailure.of(thrown);
    }
  }

  /** Asks a Dozer module for a builder, or else Dozer's factories for the object. */
  final class Delegating extends ClassCache<PairExecutor> implements TargetFactory {
    private final Executors executors;
    private final ValuePlan.Bean bean;
    private final Creation.ByFactory plan;

    Delegating(Executors executors, ValuePlan.Bean bean, Creation.ByFactory plan) {
      this.executors = executors;
      this.bean = bean;
      this.plan = plan;
    }

    @Override
    PairExecutor make(Class<?> made) {
      return executors.pair(executors.planner().made(bean, plan, made, ClassPair.Filling.OBJECT));
    }

    @Override
    public Object create(
        Object source, @Nullable Object parent, @Nullable String mapId, MappingCall call) {
      Planner planner = executors.planner();
      BeanCreationDirective directive = plan.directive(source, parent);
      BeanBuilder builder = planner.model().newBuilder(directive);
      if (builder == null) {
        Object target = planner.model().creator().create(directive);
        return get(target.getClass()).rememberAndFill(source, target, mapId, call);
      }
      ClassPair pair =
          planner.made(bean, plan, builder.beanClass(), ClassPair.Filling.MODULE_BUILDER);
      Object filled = executors.pair(pair).rememberAndFill(source, builder, mapId, call);
      return requireNonNull(call.then(filled, none -> builder.build()));
    }
  }
}
