package dev.levelled.mapper.internal.engine;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanBuilder;
import com.github.dozermapper.core.builder.BeanBuilderCreationStrategy;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.factory.BeanCreationDirective;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Misfit;
import dev.levelled.mapper.internal.conversion.Types;
import dev.levelled.mapper.internal.introspection.BeanType;
import dev.levelled.mapper.internal.introspection.Creator;
import dev.levelled.mapper.internal.introspection.Draft;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Dozer's extension point for targets that are constructed from their values. */
public final class Construction implements BeanBuilderCreationStrategy {
  private final Model model;
  private final Trail trail;
  private final Identities identities;
  private final Fields fields;

  /** The builder that Dozer walks the fields of, and then asks for the object. */
  final class Unfinished implements BeanBuilder {
    private final Trail.Step step;
    private final Object source;
    private final Draft draft;
    private final Consumer<Object> recorder;
    private final Set<String> inherited;

    private Unfinished(Trail.Step step, Object source, Draft draft) {
      this.step = step;
      this.source = source;
      this.draft = draft;
      recorder = identities.recorder(source, step.mapId);
      step.constructing = this;
      inherited = fields.mapInherited(source, draft);
    }

    void map(FieldMap field, @Nullable Object value) {
      if (!inherited.contains(field.getDestFieldName())) {
        fields.map(field, source, draft, value);
      }
    }

    @Override
    public Class<?> beanClass() {
      return draft.beanClass();
    }

    @Override
    public Object build() {
      step.constructing = null;
      trail.check();
      Object built = draft.build();
      recorder.accept(built);
      return built;
    }
  }

  Construction(Model model, Trail trail, Identities identities, Fields fields) {
    this.model = model;
    this.trail = trail;
    this.identities = identities;
    this.fields = fields;
  }

  @Override
  public boolean isApplicable(BeanCreationDirective directive) {
    return true;
  }

  /** Returns null to let Dozer instantiate the target. */
  @Override
  public @Nullable BeanBuilder create(BeanCreationDirective directive) {
    BeanBuilder ofDozerModule = model.builders().create(directive);
    Class<?> target = target(directive);
    if (ofDozerModule != null || Types.isJdk(target)) {
      return ofDozerModule;
    }
    BeanType type = BeanType.of(target);
    if (type.creator() == null) {
      refuseHopeless(directive, type);
      return null;
    }
    Trail.Step step = requireNonNull(trail.step());
    ClassMap classMap =
        model.classMap(directive.getSrcClass(), directive.getTargetClass(), step.mapId);
    boolean createdByField =
        step.field != null && step.field.getDestFieldCreateMethod() != null && !type.isImmutable();
    if (createdByField || ExtendedMappings.creator(classMap, target) == null) {
      return null;
    }
    refuseCycle(step, directive.getSrcObject(), target);
    Type generic =
        step.expected != null && Types.raw(step.expected) == target ? step.expected : target;
    return new Unfinished(step, directive.getSrcObject(), new Draft(generic, null));
  }

  /** As in Dozer, the mapping's class unless it is abstract. */
  public static Class<?> target(BeanCreationDirective directive) {
    Class<?> mapped = directive.getActualClass();
    Class<?> requested = directive.getAlternateClass();
    return Modifier.isAbstract(mapped.getModifiers())
            && requested != null
            && mapped.isAssignableFrom(requested)
        ? requested
        : mapped;
  }

  /** Dozer would throw a bare {@code NoSuchMethodException}. */
  private static void refuseHopeless(BeanCreationDirective directive, BeanType type) {
    Class<?> target = directive.getActualClass();
    if (!type.isInstantiable()
        && Creator.isPlain(target)
        && target == directive.getAlternateClass()
        && !Modifier.isAbstract(target.getModifiers())
        && !directive.isSkipConstructor()
        && StringUtils.isAllBlank(directive.getCreateMethod(), directive.getFactoryName())) {
      throw new Misfit(
          "cannot construct "
              + Types.name(target)
              + ". Give it a no-argument constructor, a builder, or a constructor whose parameters"
              + " are named like its fields and compiled with -parameters or -g.",
          new NoSuchMethodException(target.getName() + ".<init>()"));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private void refuseCycle(Trail.Step step, Object source, Class<?> target) {
    if (identities.isUnfinishedOutside(source, target, step.mapId)) {
      throw OuterCall.cycle(target);
    }
    for (Trail.Step outer = step.parent; outer != null; outer = outer.parent) {
      Unfinished other = outer.constructing;
      if (other != null
          && other.source == source
          && other.beanClass() == target
          && Objects.equals(outer.mapId, step.mapId)) {
        throw OuterCall.cycle(target);
      }
    }
  }
}
