package dev.levelled.mapper.internal;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import com.github.dozermapper.core.util.DozerClassLoader;
import dev.levelled.mapper.MappingProblem;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import dev.levelled.mapper.internal.dozer.ApplicationHooks;
import dev.levelled.mapper.internal.dozer.ClassPathSearch;
import dev.levelled.mapper.internal.dozer.DozerLoader;
import dev.levelled.mapper.internal.execution.MappingEngine;
import dev.levelled.mapper.internal.planning.Planner;
import dev.levelled.mapper.internal.stock.BuiltInConverter;
import dev.levelled.mapper.internal.validation.Declarations;
import dev.levelled.mapper.internal.validation.Dozer5Leftovers;
import dev.levelled.mapper.internal.validation.FirstUseCheck;
import dev.levelled.mapper.internal.validation.Names;
import dev.levelled.mapper.internal.validation.StartUpCheck;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.FileFinder;
import dev.levelled.mapper.internal.xml.Locations;
import dev.levelled.mapper.internal.xml.MappingFiles;
import dev.levelled.mapper.internal.xml.Place;
import dev.levelled.mapper.internal.xml.Problems;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a mapper is made from, as the builder or the Spring wiring collects it, and its making. */
public final class Assembly {
  /** What {@code mapper-compiler} provides; null without that module. */
  private static final @Nullable Accelerator ACCELERATOR =
      ServiceLoader.load(Accelerator.class, Accelerator.class.getClassLoader())
          .findFirst()
          .orElse(null);

  public final List<String> locations = new ArrayList<>();
  public final List<Supplier<? extends InputStream>> streams = new ArrayList<>();
  public final Map<String, CustomConverter> convertersById = new LinkedHashMap<>();
  public final List<CustomConverter> converters = new ArrayList<>();

  /** The classes of converter beans that can be reached by id only, as they are not ready yet. */
  public final List<Class<?>> lateConverters = new ArrayList<>();

  public final List<BeanMappingBuilder> mappingBuilders = new ArrayList<>();
  public final List<EventListener> listeners = new ArrayList<>();
  public final Map<String, BeanFactory> factories = new HashMap<>();
  public @Nullable CustomFieldMapper fieldMapper;
  public NamedBeans beans = NamedBeans.of(Map.of());
  public Function<String, @Nullable String> properties = name -> null;
  public @Nullable ClassLoader loader;

  /** Finds the files of a location; by default, without Spring. */
  public @Nullable FileFinder finder;

  public boolean ignoreCase;
  public boolean failOnErrors = true;
  public boolean failOnUnmaskedSecrets;
  public boolean failOnUnfilledFields;
  public boolean failOnWarnings;
  public boolean compile =
      !"false".equalsIgnoreCase(System.getProperty("levelled.mapper.compile", "").strip());

  /** Runs the start-up check, and returns the problems that would not stop the build. */
  public List<MappingProblem> check() {
    Problems problems = new Problems(failOnErrors, failOnUnfilledFields, failOnWarnings);
    load(problems);
    return problems.all();
  }

  public Mapper build() {
    Problems problems = new Problems(failOnErrors, failOnUnfilledFields, failOnWarnings);
    Mapper mapper = new MappingEngine(load(problems));
    problems.log();
    return compile && ACCELERATOR != null ? ACCELERATOR.accelerate(mapper) : mapper;
  }

  private Planner load(Problems problems) {
    ClassLoader classes = classLoader();
    List<Element> files =
        MappingFiles.read(locations, finder != null ? finder : new Locations(classes), problems);
    files.addAll(MappingFiles.read(streams, problems));
    problems.throwIfFatal();

    Map<String, CustomConverter> byId = BuiltInConverter.byId(beans);
    byId.putAll(convertersById);
    Declarations declarations =
        new Declarations(
            files,
            mappingBuilders,
            properties,
            new Names(classes, byId.keySet(), lateConverters, factories.keySet(), beans, problems),
            problems);
    DozerClassLoader dozersLoader = new ClassPathSearch(classes);
    DozerLoader dozer = new DozerLoader(dozersLoader, factories);
    ApplicationHooks hooks = new ApplicationHooks(converters, byId, listeners, fieldMapper);
    Supplier<Planner> newPlanner =
        () -> Planner.withAdditions(dozer.load(declarations, hooks), ignoreCase);
    Planner planner =
        isBare() && dozer.isAsShipped() ? BarePlanners.of(classes, newPlanner) : newPlanner.get();
    Dozer5Leftovers.inSettings(dozersLoader)
        .forEach(message -> problems.advice(new Place("dozer.properties", 0), message));
    FirstUseCheck later =
        new StartUpCheck(planner, declarations.droppedMapIds(), failOnUnmaskedSecrets, problems)
            .check(declarations.declared());
    problems.throwIfFatal();
    return planner.guardedBy(declarations.faultyMappings(), later);
  }

  /** Whether nothing was given that a plan could depend on. */
  private boolean isBare() {
    return locations.isEmpty()
        && streams.isEmpty()
        && mappingBuilders.isEmpty()
        && convertersById.isEmpty()
        && converters.isEmpty()
        && listeners.isEmpty()
        && factories.isEmpty()
        && fieldMapper == null
        && !ignoreCase
        && beans.ids().isEmpty();
  }

  private ClassLoader classLoader() {
    if (loader != null) {
      return loader;
    }
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : Assembly.class.getClassLoader();
  }
}
