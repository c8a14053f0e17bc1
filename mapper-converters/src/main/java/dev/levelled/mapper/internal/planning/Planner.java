package dev.levelled.mapper.internal.planning;

import com.github.dozermapper.core.DozerBeanMapper;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.fieldmap.FieldMap;
import com.github.dozermapper.core.metadata.MappingMetadata;
import dev.levelled.mapper.internal.declaration.FaultyMapping;
import dev.levelled.mapper.internal.dozer.DozerModel;
import dev.levelled.mapper.internal.plan.ClassPair;
import dev.levelled.mapper.internal.plan.Creation;
import dev.levelled.mapper.internal.plan.Destination;
import dev.levelled.mapper.internal.plan.FieldPlan;
import dev.levelled.mapper.internal.plan.PairPlan;
import dev.levelled.mapper.internal.plan.RootPlan;
import dev.levelled.mapper.internal.plan.ValuePlan;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Plans for one mapper. Each answer depends on the declarations and the arguments alone, so it may
 * be asked for at any time, on any thread, and again. What cannot be mapped is a {@code
 * MappingException}.
 */
public final class Planner {
  private final MappingCatalog catalog;
  private final FieldPlanner fields;
  private final ValuePlanner values;
  private final RootPlanner roots;
  private final TargetPlanner targets;
  private final ProxyPlanner proxies;
  private final Consumer<PairPlan> check;

  private Planner(MappingCatalog catalog, Consumer<PairPlan> check) {
    this.catalog = catalog;
    this.check = check;
    fields = new FieldPlanner(catalog);
    targets = new TargetPlanner(catalog, fields);
    proxies = new ProxyPlanner(catalog, targets, fields);
    BeanPlanner beans = new BeanPlanner(catalog);
    values = new ValuePlanner(catalog, beans, proxies);
    roots = new RootPlanner(catalog, targets, beans);
  }

  /** Plans what a stock mapper would do. That mapper stays usable. */
  public static Planner ofStock(DozerBeanMapper stock) {
    return new Planner(new MappingCatalog(new DozerModel(stock), null), plan -> {});
  }

  /**
   * Plans with this library's additions: records, optionals and the added conversions. It adds
   * fields to the model's mappings.
   */
  public static Planner withAdditions(DozerModel model, boolean ignoreCase) {
    AddedFields added = new AddedFields(model, ignoreCase);
    model.declared().all().forEach(added::complete);
    return new Planner(new MappingCatalog(model, added), plan -> {});
  }

  /**
   * The same planner, once the mappings have been checked.
   *
   * @param faulty the mappings that fail when they are used
   * @param check is shown each pair's plan, and may refuse it by throwing
   */
  public Planner guardedBy(List<FaultyMapping> faulty, Consumer<PairPlan> check) {
    return new Planner(catalog.failing(faulty), check);
  }

  public DozerModel model() {
    return catalog.model();
  }

  /** Whether this library's additions apply; its converters work either way. */
  public boolean hasAdditions() {
    return catalog.hasAdditions();
  }

  /** A live view of the declared mappings and of the implicit ones that have been asked for. */
  public MappingMetadata metadata() {
    return catalog.metadata();
  }

  /** The plan of a call; {@code existing} says that the target is given, and not its class. */
  public RootPlan root(Class<?> source, Class<?> target, @Nullable String mapId, boolean existing) {
    RootPlan plan = roots.plan(source, target, mapId, existing);
    if (plan.mapping() != null) {
      catalog.noteUse(plan.mapping());
    }
    return plan;
  }

  /** Whether a call can map a lazy proxy for an entity of that class without loading it. */
  public boolean mapsUnloaded(Class<?> entity, Class<?> target, @Nullable String mapId) {
    return proxies.forUnloaded(() -> roots.plan(entity, target, mapId, false).value()) != null;
  }

  /** Whether a mapping or a converter is declared for a subclass, which may then map otherwise. */
  public boolean hasRulesForSubclassesOf(Class<?> type) {
    return catalog.hasRulesForSubclassesOf(type);
  }

  /** The pair of a declared mapping's own two classes. */
  public ClassPair declaredPair(ClassMap mapping) {
    return targets.declaredPair(mapping);
  }

  /** The plan of a pair that is about to be mapped. */
  public PairPlan pair(ClassPair pair) {
    catalog.noteUse(pair.mapping());
    PairPlan plan = preview(pair);
    check.accept(plan);
    return plan;
  }

  /** The same plan for a check to read, which does not count as a use of the pair. */
  public PairPlan preview(ClassPair pair) {
    catalog.requireSound(pair.mapping());
    if (pair.filling() != ClassPair.Filling.OBJECT) {
      return fields.plan(pair, null);
    }
    Constructor<?> constructor = Instantiation.plainConstructor(pair.targetClass());
    ValuePlan.Converted converter =
        catalog.converter(pair.mapping(), null, pair.source(), pair.targetClass());
    return converter == null
        ? fields.plan(pair, constructor)
        : new PairPlan(pair, List.of(), List.of(), converter, constructor);
  }

  /**
   * The plans of the fields of the pair's own mapping, even those that an inherited one overrules.
   *
   * @param planned plans of the pair's fields that need not be made again
   */
  public List<FieldPlan> ownFields(ClassPair pair, List<FieldPlan> planned) {
    return fields.ownFields(pair, planned);
  }

  /** The plan for values of one class; null stands for the null value. */
  public ValuePlan value(Destination at, @Nullable Class<?> value) {
    return values.plan(at, value);
  }

  /** What the field's built-in converter does with its declared types; null if it has none. */
  public @Nullable ConverterRule builtInRule(FieldPlan field) {
    return values.builtInRule(field);
  }

  /** Whether the field's converter is a built-in one that never looks at the source. */
  public boolean ignoresSource(FieldMap field) {
    return fields.ignoresSource(field);
  }

  /** Whether the configuration has a converter for the two classes. */
  public boolean hasConverter(ClassMap mapping, Class<?> source, Class<?> target) {
    return catalog.converter(mapping, null, source, target) != null;
  }

  /** How a new target for the bean is made. */
  public Creation creation(ValuePlan.Bean bean) {
    return targets.creation(bean);
  }

  /** The pair for an object, or a module's builder, that a factory has made for the bean. */
  public ClassPair made(
      ValuePlan.Bean bean,
      Creation.ByFactory creation,
      Class<?> target,
      ClassPair.Filling filling) {
    return TargetPlanner.pair(creation.mapping(), bean, target, filling);
  }

  /**
   * The pair that maps the bean into an existing object; null if a new one must replace it. For an
   * immutable object the pair fills a draft, from which that is constructed again with the changes.
   */
  public @Nullable ClassPair into(ValuePlan.Bean bean, Class<?> existing) {
    return targets.into(bean, existing);
  }

  /** The pair that maps the bean into the draft or builder of the target that it is part of. */
  public ClassPair intoUnfinished(ValuePlan.Bean bean) {
    return targets.intoUnfinished(bean);
  }

  /** What a value does to an existing element that equals its result. */
  public ValuePlan merge(Destination at, Class<?> value, Class<?> existing) {
    return targets.merge(at, value, existing);
  }
}
