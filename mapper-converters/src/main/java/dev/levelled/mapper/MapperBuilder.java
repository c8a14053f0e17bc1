package dev.levelled.mapper;

import static java.util.Objects.requireNonNull;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.CustomFieldMapper;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.loader.api.BeanMappingBuilder;
import dev.levelled.mapper.internal.Assembly;
import dev.levelled.mapper.internal.declaration.NamedBeans;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Collects what a mapper is made from. No argument may be null. A builder is not thread-safe, and
 * may be used again: later changes do not reach the mappers that it has built.
 */
public final class MapperBuilder {
  private final Assembly assembly = new Assembly();
  private final Map<String, NamedBeans.Entry> beans = new HashMap<>();
  private final Map<String, String> properties = new HashMap<>();

  MapperBuilder() {}

  /**
   * Adds mapping files. A location starts with {@code classpath:}, {@code classpath*:} (every match
   * on the class path), {@code file:} or {@code jar:file:}; a bare one is looked for on the class
   * path and then on disk. It may hold the wildcards {@code *}, {@code ?} and {@code **}.
   *
   * @param locations where the files are; one that matches nothing fails the build
   * @return this builder
   */
  public MapperBuilder mappingFiles(String... locations) {
    assembly.locations.addAll(List.of(locations));
    return this;
  }

  /**
   * Adds a mapping file that has no location, such as one kept in a database. Problems name it
   * {@code stream 1}, {@code stream 2} and so on, in the order of these calls.
   *
   * @param file asked for a new stream by each {@link #build} and {@link #check}, which close it
   * @return this builder
   */
  public MapperBuilder xmlMapping(Supplier<? extends InputStream> file) {
    assembly.streams.add(requireNonNull(file, "file"));
    return this;
  }

  /**
   * Names a bean for {@code bean:ID} and {@code bean-copy:ID}.
   *
   * @param id the name that mapping files use
   * @param bean the object, which every target shares unless the file asks for copies
   * @return this builder
   */
  public MapperBuilder bean(String id, Object bean) {
    beans.put(requireNonNull(id, "id"), NamedBeans.Entry.of(requireNonNull(bean, "bean")));
    return this;
  }

  /**
   * Names a bean that is asked for anew for each target, like a Spring prototype.
   *
   * @param <T> the bean's type
   * @param id the name that mapping files use
   * @param type the class that the start-up check compares with the field's
   * @param supplier called on the mapping thread; must not return null
   * @return this builder
   */
  public <T> MapperBuilder bean(String id, Class<T> type, Supplier<? extends T> supplier) {
    beans.put(
        requireNonNull(id, "id"),
        new NamedBeans.Entry(requireNonNull(type, "type"), requireNonNull(supplier, "supplier")));
    return this;
  }

  /**
   * Adds a converter for {@code custom-converter-id}. It replaces a built-in one of that id.
   *
   * @param id the name that mapping files use
   * @param converter one instance serves all threads
   * @return this builder
   */
  public MapperBuilder converter(String id, CustomConverter converter) {
    assembly.convertersById.put(requireNonNull(id, "id"), requireNonNull(converter, "converter"));
    return this;
  }

  /**
   * Gives the instance to use where a mapping file names a converter by its class.
   *
   * @param converter one instance serves all threads
   * @return this builder
   */
  public MapperBuilder converter(CustomConverter converter) {
    assembly.converters.add(requireNonNull(converter, "converter"));
    return this;
  }

  /**
   * Gives the value of {@code ${name}} in mapping files. A file's own variable takes precedence.
   *
   * @param name the placeholder's name
   * @param value its text
   * @return this builder
   */
  public MapperBuilder property(String name, String value) {
    properties.put(requireNonNull(name, "name"), requireNonNull(value, "value"));
    return this;
  }

  /**
   * Sets the loader of mapping files and of the classes that they name.
   *
   * @param loader by default, the context class loader of the thread that builds
   * @return this builder
   */
  public MapperBuilder classLoader(ClassLoader loader) {
    assembly.loader = requireNonNull(loader, "loader");
    return this;
  }

  /**
   * Adds mappings written in Dozer's Java API. They are checked like those in files.
   *
   * @param mappings the mappings
   * @return this builder
   */
  public MapperBuilder mappingBuilder(BeanMappingBuilder mappings) {
    assembly.mappingBuilders.add(requireNonNull(mappings, "mappings"));
    return this;
  }

  /**
   * Adds a listener for Dozer's mapping events.
   *
   * @param listener called on the mapping thread
   * @return this builder
   */
  public MapperBuilder eventListener(EventListener listener) {
    assembly.listeners.add(requireNonNull(listener, "listener"));
    return this;
  }

  /**
   * Sets the field mapper that is offered every field first.
   *
   * @param fieldMapper one instance serves all threads
   * @return this builder
   */
  public MapperBuilder fieldMapper(CustomFieldMapper fieldMapper) {
    assembly.fieldMapper = requireNonNull(fieldMapper, "fieldMapper");
    return this;
  }

  /**
   * Names a factory for the {@code bean-factory} attribute.
   *
   * @param name the name that mapping files use
   * @param factory one instance serves all threads
   * @return this builder
   */
  public MapperBuilder beanFactory(String name, BeanFactory factory) {
    assembly.factories.put(requireNonNull(name, "name"), requireNonNull(factory, "factory"));
    return this;
  }

  /**
   * Says whether an error in one mapping stops the whole mapper from being built. If not, the error
   * is logged, and a call fails only if it needs that mapping. This suits a file that several
   * mappers share, or one with a dead mapping. A file that cannot be read, or an error outside
   * every {@code <mapping>}, stops the build either way.
   *
   * @param fail by default true
   * @return this builder
   */
  public MapperBuilder failOnErrors(boolean fail) {
    assembly.failOnErrors = fail;
    return this;
  }

  /**
   * Makes it an error to map a {@code @Secret} field into one that is neither {@code @Secret} nor
   * {@code @Omit}. A pair of classes that no mapping declares then fails when it is mapped.
   *
   * @param fail by default false: it is a warning
   * @return this builder
   */
  public MapperBuilder failOnUnmaskedSecrets(boolean fail) {
    assembly.failOnUnmaskedSecrets = fail;
    return this;
  }

  /**
   * Matches fields that no mapping names whatever their case, as Dozer did up to 5.4. Names that
   * match exactly come first.
   *
   * @param ignore by default false
   * @return this builder
   */
  public MapperBuilder ignoreCase(boolean ignore) {
    assembly.ignoreCase = ignore;
    return this;
  }

  /**
   * Makes a {@code class-b} field that nothing fills an error.
   *
   * @param fail by default false: it is a warning
   * @return this builder
   */
  public MapperBuilder failOnUnfilledFields(boolean fail) {
    assembly.failOnUnfilledFields = fail;
    return this;
  }

  /**
   * Makes every warning an error.
   *
   * @param fail by default false
   * @return this builder
   */
  public MapperBuilder failOnWarnings(boolean fail) {
    assembly.failOnWarnings = fail;
    return this;
  }

  /**
   * Says whether to run mappings as generated code when {@code mapper-compiler} is present.
   *
   * @param compile by default true, unless the system property {@code levelled.mapper.compile} is
   *     {@code false}
   * @return this builder
   */
  public MapperBuilder compile(boolean compile) {
    assembly.compile = compile;
    return this;
  }

  /**
   * Runs the start-up check alone, as a unit test would. It logs nothing.
   *
   * @return the warnings, and under {@code failOnErrors(false)} the errors, by file and line
   * @throws InvalidMappingsException with every problem, if an error stops the build
   */
  public List<MappingProblem> check() {
    return completed().check();
  }

  /**
   * Reads and checks the files, logs the warnings, and makes the mapper. This is slow: build once
   * and share the result.
   *
   * @return a mapper that is safe for any number of threads
   * @throws InvalidMappingsException with every problem, if an error stops the build
   */
  public Mapper build() {
    return completed().build();
  }

  private Assembly completed() {
    assembly.beans = NamedBeans.of(beans);
    assembly.properties = properties::get;
    return assembly;
  }
}
