package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.convert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.Person;
import dev.levelled.mapper.Fixtures.PersonDto;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.SpringVersion;

class SpringTest {
  private static final String FACTORY =
      "<bean id='mapper' class='dev.levelled.mapper.spring.MapperFactoryBean'"
          + " p:mappingFiles='${files}' %s/>";
  private static final String CONVERTERS =
      "<import resource='classpath:dev/levelled/mapper/converters.xml'/>";

  @TempDir Path folder;

  public static class Shout implements CustomConverter {
    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return value + "!";
    }
  }

  private GenericApplicationContext context(String definitions, String... fields) {
    return WayIn.context(
        Xml.save(folder, Xml.mapping("type='one-way'", Person.class, PersonDto.class, fields)),
        Map.of(),
        definitions);
  }

  @ParameterizedTest
  @CsvSource({"singleton, true", "prototype, false"})
  void aBeanFollowsItsScope(String scope, boolean shared) {
    String office =
        "<bean name='office,hq' class='%s' scope='%s' p:city='${region}'/>"
            .formatted(Address.class.getName(), scope);
    String stock =
        CONVERTERS
            + "<bean class='com.github.dozermapper.spring.DozerBeanMapperFactoryBean'"
            + " p:mappingFiles='${files}'/>";
    for (String wiring :
        List.of(FACTORY.formatted(""), CONVERTERS + FACTORY.formatted(""), stock)) {
      try (GenericApplicationContext context =
          context(
              wiring + office,
              convert("source-to-target-pre-defined", "bean:hq", "this", "office"))) {
        Supplier<Address> mapped =
            () -> context.getBean(Mapper.class).map(new Person(), PersonDto.class).getOffice();

        assertThat(mapped.get().getCity()).isEqualTo("north");
        assertThat(
                new HashSet<>(
                    List.of(
                        System.identityHashCode(mapped.get()),
                        System.identityHashCode(mapped.get()))))
            .hasSize(shared ? 1 : 2);
      }
    }
  }

  @Test
  void theContextsConvertersAndPropertiesReachTheFiles() {
    try (GenericApplicationContext context =
        context(
            FACTORY.formatted("") + "<bean id='shout' class='" + Shout.class.getName() + "'/>",
            convert("shout", null, "name", "name"),
            convert("constant", "${region}", "this", "office.city"),
            convert("to-int", "${missing:7}", "this", "age"))) {
      assertThat(context.getBean(Mapper.class).map(Fixtures.ada(), PersonDto.class))
          .extracting("name", "office.city", "age")
          .containsExactly("Ada!", "north", 7);
    }
  }

  public record Relay(Mapper mapper) implements CustomConverter {
    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return mapper.map(value, target);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aConverterMayInjectTheMapperIfItIsNamedById(boolean converterFirst) {
    String relay =
        "<bean id='relay' class='%s'><constructor-arg ref='mapper'/></bean>"
            .formatted(Relay.class.getName());
    String beans = converterFirst ? relay + FACTORY.formatted("") : FACTORY.formatted("") + relay;

    try (GenericApplicationContext context =
        context(beans, convert("relay", null, "home", "office"))) {
      assertThat(context.getBean(Mapper.class).map(Fixtures.ada(), PersonDto.class).getOffice())
          .isEqualTo(Fixtures.ada().getHome());
    }
    assertThatThrownBy(
            () ->
                context(
                    beans,
                    Xml.field(
                        "custom-converter='" + Relay.class.getName() + "'", "home", "office")))
        .rootCause()
        .hasMessageContaining("The Relay bean needs the mapper, which needs it.");
  }

  @Test
  void locationsMayBeSeparatedByCommas() {
    String first = Xml.save(folder, Xml.mapping(Person.class, PersonDto.class));
    String second = Xml.save(folder, Xml.mapping(Person.class, Address.class));

    try (GenericApplicationContext context =
        WayIn.context(first + ",\n " + second, Map.of(), FACTORY.formatted(""))) {
      assertThat(context.getBean(Mapper.class).getMappingMetadata().getClassMappings()).hasSize(4);
    }
  }

  @Test
  void theBuildRunsTheseTestsOnTheSpringThatItMeansTo() {
    assertThat(SpringVersion.getVersion()).startsWith(System.getProperty("spring.expected", "6.2"));
  }

  @Test
  void aMistakeStopsTheContext() {
    assertThatThrownBy(
            () -> context(FACTORY.formatted(""), convert("constant", "${missing}", "this", "name")))
        .hasRootCauseInstanceOf(InvalidMappingsException.class)
        .hasMessageContaining("${missing} is unresolved");
    assertThatThrownBy(() -> context(FACTORY.formatted("p:failOnUnfilledFields='true'")))
        .hasMessageContaining("error: Nothing fills PersonDto.channel from Person.");
  }

  @Test
  void theImportedFileDeclaresEveryConverter() {
    try (GenericApplicationContext context = context(CONVERTERS)) {
      assertThat(context.getBeansOfType(CustomConverter.class).keySet())
          .hasSize(16)
          .isEqualTo(Converters.byId().keySet());
    }
  }

  /** Runs in a class loader that has no Spring. */
  public static class WithoutSpring implements Function<String, Integer> {
    @Override
    public Integer apply(String location) {
      Mapper mapper = Mappers.builder().mappingFiles(location).build();
      return mapper.map(new Person(), PersonDto.class).getAge() + Converters.byId().size();
    }
  }

  @Test
  void theBuilderNeedsNoSpring() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry :
        StringUtils.split(System.getProperty("java.class.path"), File.pathSeparator)) {
      if (!Path.of(entry).getFileName().toString().contains("spring")) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    String file =
        Xml.save(
            folder,
            Xml.mapping(Person.class, PersonDto.class, convert("to-int", "100", "this", "age")));
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(loader);
      Class<?> program = loader.loadClass(WithoutSpring.class.getName());

      assertThatThrownBy(() -> loader.loadClass(GenericApplicationContext.class.getName()))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(
              program
                  .getMethod("apply", String.class)
                  .invoke(program.getConstructor().newInstance(), file))
          .isEqualTo(116);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
