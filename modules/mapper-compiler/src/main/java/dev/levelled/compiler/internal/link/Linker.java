package dev.levelled.compiler.internal.link;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.classmap.ClassMap;
import dev.levelled.compiler.internal.codegen.FillerWriter;
import dev.levelled.compiler.internal.dozer.DozerModel;
import dev.levelled.compiler.internal.dozer.NotCompilable;
import dev.levelled.compiler.internal.plan.Creation;
import dev.levelled.compiler.internal.plan.Pair;
import dev.levelled.compiler.internal.plan.PairPlan;
import dev.levelled.compiler.internal.plan.ValuePlan;
import dev.levelled.compiler.internal.planner.CreationPlanner;
import dev.levelled.compiler.internal.planner.PairPlanner;
import dev.levelled.compiler.internal.planner.ValuePlanner;
import dev.levelled.compiler.internal.runtime.BuildingFiller;
import dev.levelled.compiler.internal.runtime.Engine;
import dev.levelled.compiler.internal.runtime.Filler;
import dev.levelled.compiler.internal.runtime.Maker;
import dev.levelled.compiler.internal.runtime.RootSteps;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes one mapper's roots and fillers, each when it is first needed. */
public final class Linker {
  private final DozerModel model;

  private final PairPlanner pairs;
  private final CreationPlanner creations;
  private final Map<Pair, Filler> fillers = new ConcurrentHashMap<>();
  private final Report report = new Report();
  private final StepLinker steps;

  public Linker(DozerModel model) {
    this.model = model;
    ValuePlanner values = new ValuePlanner(model);
    pairs = new PairPlanner(model, values);
    creations = new CreationPlanner(model);
    steps = new StepLinker(model, values, this, report);
  }

  public Mapper engine() {
    return new Engine(model, this::root);
  }

  public String explain() {
    Report whole = new Report();
    for (ClassMap mapping : model.knownMappings()) {
      Class<?> target = mapping.getDestClassToMap();
      Pair pair =
          new Pair(
              mapping, mapping.getSrcClassToMap(), target, model.builder(mapping, target) != null);
      if (!report.has(pair)) {
        whole.planned(pair, pairs.preview(pair));
      }
    }
    whole.addAll(report);
    return whole.toString();
  }

  private Engine.Root root(
      Class<?> source, Class<?> target, @Nullable String mapId, boolean targetExists) {
    try {
      creations.refuseOddRequest(source, target, targetExists);
      ClassMap mapping = model.classMap(source, target, mapId);
      Pair pair = new Pair(mapping, source, target, false);
      Class<?> converter = model.converterClass(mapping, source, target);
      if (converter != null) {
        report.converted(pair, converter);
        return RootSteps.converting(
            new ValuePlan.Converted(model.converterOfClass(converter), null, source, target),
            mapId);
      }
      return targetExists
          ? RootSteps.filling(filler(pair), mapId)
          : RootSteps.creating(
              maker(creations.ofRoot(mapping, source, target, mapId), source), target, mapId);
    } catch (NotCompilable e) {
      report.refused(Pair.describe(source, target, mapId), e.reason());
      return RootSteps.inDozer(target, mapId);
    }
  }

  /** Throws {@link NotCompilable} where Dozer must both make and fill the target. */
  Maker maker(ValuePlan.Bean plan, Class<?> source) {
    return maker(creations.ofNested(plan.field(), source, plan.type()), source);
  }

  private Maker maker(Creation creation, Class<?> source) {
    if (creation instanceof Creation.Instantiated instantiated) {
      return new Maker(
          instantiated, target -> filler(new Pair(instantiated.mapping(), source, target, false)));
    }
    Pair pair = ((Creation.Built) creation).pair();
    if (filler(pair) instanceof BuildingFiller building) {
      return new Maker(pair.target(), building);
    }
    throw new NotCompilable("the target is built by the mapping " + pair);
  }

  /** For a target that exists. */
  Filler filler(Class<?> source, Class<?> target, @Nullable String mapId) {
    return filler(new Pair(model.classMap(source, target, mapId), source, target, false));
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
                compiled,
                compiled.fields().stream().map(field -> steps.site(field.place())).toList());
        report.planned(pair, plan);
        return filler;
      } catch (RuntimeException | LinkageError e) {
        return link(pair, new PairPlan.ByDozer("its class cannot be generated (" + e + ")"));
      }
    }
    report.planned(pair, plan);
    return Filler.inDozer(pair.classMap());
  }
}
