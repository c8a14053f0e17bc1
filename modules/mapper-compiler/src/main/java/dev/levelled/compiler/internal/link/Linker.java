package dev.levelled.compiler.internal.link;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.util.DozerProxyResolver;
import dev.levelled.compiler.internal.codegen.FillerWriter;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Creation;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.plan.Place;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.planner.CreationPlanner;
import dev.levelled.compiler.internal.planner.PairPlanner;
import dev.levelled.compiler.internal.planner.ValuePlanner;
import dev.levelled.compiler.internal.runtime.BeanStep;
import dev.levelled.compiler.internal.runtime.ConverterStep;
import dev.levelled.compiler.internal.runtime.DozerStep;
import dev.levelled.compiler.internal.runtime.ElementsStep;
import dev.levelled.compiler.internal.runtime.Engine;
import dev.levelled.compiler.internal.runtime.EntriesStep;
import dev.levelled.compiler.internal.runtime.Filler;
import dev.levelled.compiler.internal.runtime.Lazy;
import dev.levelled.compiler.internal.runtime.Maker;
import dev.levelled.compiler.internal.runtime.RootSteps;
import dev.levelled.compiler.internal.runtime.ScalarSteps;
import dev.levelled.compiler.internal.runtime.Site;
import dev.levelled.compiler.internal.runtime.Step;
import dev.levelled.compiler.internal.runtime.Steps;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes one mapper's roots, fillers and steps, each when it is first needed. */
public final class Linker {
  private final DozerModel model;
  private final ValuePlanner values;
  private final PairPlanner pairs;
  private final CreationPlanner creations;
  private final Map<Pair, Filler> fillers = new ConcurrentHashMap<>();
  private final Report report = new Report();

  public Linker(DozerModel model) {
    this.model = model;
    values = new ValuePlanner(model);
    pairs = new PairPlanner(model, values);
    creations = new CreationPlanner(model);
  }

  public Mapper engine() {
    return new Engine(model, this::root);
  }

  public String explain() {
    Report whole = new Report();
    for (ClassMap mapping : model.knownMappings()) {
      Pair pair = new Pair(mapping, mapping.getSrcClassToMap(), mapping.getDestClassToMap());
      if (!report.has(pair)) {
        whole.planned(pair, pairs.preview(pair));
      }
    }
    whole.addAll(report);
    return whole.toString();
  }

  private Engine.Root root(
      Class<?> source, Class<?> target, @Nullable String mapId, boolean targetExists) {
    ClassMap mapping = model.classMap(source, target, mapId);
    Pair pair = new Pair(mapping, source, target);
    Class<?> converter = model.converterClass(mapping, source, target);
    if (converter != null) {
      report.converted(pair, converter);
      return RootSteps.converting(
          new ValuePlan.Converted(model.converterOfClass(converter), null, source, target), mapId);
    }
    if (targetExists) {
      return RootSteps.filling(filler(pair));
    }
    try {
      return RootSteps.creating(maker(creations.ofRoot(mapping, target), source), target, mapId);
    } catch (NotCompilable e) {
      report.planned(pair, new PairPlan.ByDozer(e.reason()));
      return RootSteps.inDozer(target, mapId);
    }
  }

  private Maker maker(Creation creation, Class<?> source) {
    return new Maker(creation, target -> filler(new Pair(creation.mapping(), source, target)));
  }

  private Filler filler(Class<?> source, Class<?> target, @Nullable String mapId) {
    return filler(new Pair(model.classMap(source, target, mapId), source, target));
  }

  private Filler filler(Pair pair) {
    Filler known = fillers.get(pair);
    if (known != null) {
      return known;
    }
    // Planning may initialise the application's classes, so it must not hold the map's lock.
    PairPlan plan = pairs.plan(pair);
    return fillers.computeIfAbsent(pair, unused -> link(pair, plan));
  }

  private Filler link(Pair pair, PairPlan plan) {
    if (plan instanceof PairPlan.Compiled compiled) {
      try {
        Filler filler =
            FillerWriter.generate(
                compiled, compiled.fields().stream().map(field -> site(field.place())).toList());
        report.planned(pair, plan);
        return filler;
      } catch (RuntimeException | LinkageError e) {
        return link(pair, new PairPlan.ByDozer("its class cannot be generated (" + e + ")"));
      }
    }
    report.planned(pair, plan);
    return Filler.inDozer(pair.classMap());
  }

  private Site site(Place place) {
    return new Site(place, value -> step(place, value, values.plan(place, value)));
  }

  private Step step(Place place, @Nullable Class<?> value, ValuePlan plan) {
    if (plan instanceof ValuePlan.Same) {
      return Steps.SAME;
    } else if (plan instanceof ValuePlan.Scalar scalar) {
      return ScalarSteps.of(scalar, model.scalars());
    } else if (plan instanceof ValuePlan.Converted converted) {
      return new ConverterStep(converted);
    } else if (plan instanceof ValuePlan.Bean bean) {
      DozerProxyResolver resolver = model.proxyResolver();
      return resolver == null
          ? beanStep(place, Objects.requireNonNull(value), bean)
          : BeanStep.behindProxy(bean, resolver, real -> beanStep(place, real, bean));
    } else if (plan instanceof ValuePlan.Elements elements) {
      String mapId = place.field().getMapId();
      return new ElementsStep(
          elements,
          this::site,
          (from, to) -> filler(from, to, mapId),
          inDozer(place, value, "the field holds a collection that cannot be added to"));
    } else if (plan instanceof ValuePlan.Entries entries) {
      return new EntriesStep(
          entries,
          model.creator(),
          site(entries.values()),
          inDozer(place, value, "the field holds no map"));
    } else if (plan instanceof ValuePlan.ArrayCopy copy) {
      return Steps.arrayCopy(copy.component());
    } else if (plan instanceof ValuePlan.UnlessMapped unless) {
      return Steps.unlessMapped(unless.type(), unless.mapId(), step(place, value, unless.plan()));
    } else if (plan instanceof ValuePlan.WhileEmpty guarded) {
      return Steps.whileEmpty(
          step(place, value, guarded.plan()), inDozer(place, value, guarded.reason()));
    }
    return inDozer(place, value, ((ValuePlan.ByDozer) plan).reason());
  }

  private BeanStep beanStep(Place place, Class<?> source, ValuePlan.Bean plan) {
    Supplier<Optional<Maker>> maker =
        () -> {
          try {
            return Optional.of(
                maker(creations.ofNested(place.field(), source, plan.type()), source));
          } catch (NotCompilable e) {
            report.fellBack(place, source, e.reason());
            return Optional.empty();
          }
        };
    return new BeanStep(
        plan, maker, target -> filler(source, target, plan.mapId()), new DozerStep(place));
  }

  /** A step that hands over to Dozer, and enters the report once it has. */
  private Step inDozer(Place place, @Nullable Class<?> value, String reason) {
    Lazy<Boolean> reported = new Lazy<>(() -> report.fellBack(place, value, reason));
    return Steps.announced(reported::get, new DozerStep(place));
  }
}
