package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.levelled.mapper.Fixtures.Address;
import dev.levelled.mapper.Fixtures.AddressDto;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dozer.event.DozerEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes from jars that were compiled against the real Dozer 5. */
class Dozer5LeftoversTest {
  private static final String OLD = Dozer5LeftoversTest.class.getName() + "$Old";

  @TempDir Path folder;

  public static class OldFactory implements org.dozer.BeanFactory {
    @Override
    public Object createBean(Object source, Class<?> sourceClass, String id) {
      return new AddressDto();
    }
  }

  public static class OldConverter implements org.dozer.CustomConverter {
    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return value;
    }
  }

  public static class OldListener implements org.dozer.DozerEventListener {
    @Override
    public void mappingStarted(DozerEvent event) {}

    @Override
    public void preWritingDestinationValue(DozerEvent event) {}

    @Override
    public void postWritingDestinationValue(DozerEvent event) {}

    @Override
    public void mappingFinished(DozerEvent event) {}
  }

  @lombok.Data
  public static class OldAnnotated {
    @org.dozer.Mapping("road")
    private String street = "Briggate";
  }

  /** An application that still has the old classes, but no longer Dozer 5 itself. */
  private static final class WithoutDozer5 extends ClassLoader {
    WithoutDozer5() {
      super(Dozer5LeftoversTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("org.dozer.")) {
        throw new ClassNotFoundException(name);
      }
      if (!name.startsWith(Dozer5LeftoversTest.class.getName())) {
        return super.loadClass(name, resolve);
      }
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = in.readAllBytes();
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  private static ClassLoader loader(boolean hasDozer5) {
    return hasDozer5 ? Dozer5LeftoversTest.class.getClassLoader() : new WithoutDozer5();
  }

  private static String advice(String oldClass, String used) {
    return "The class %s%s was compiled against Dozer 5: it uses org.dozer.%s, which has no effect here. Recompile it against com.github.dozermapper.core."
        .formatted(OLD, oldClass, used);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOldFactoryOrConverterIsAnErrorThatNamesTheCause(boolean hasDozer5) {
    MapperBuilder builder =
        Xml.builder(
                folder,
                mapping(
                    "bean-factory='" + OLD + "Factory'",
                    Address.class,
                    AddressDto.class,
                    field("custom-converter='" + OLD + "Converter'", "street", "road")))
            .classLoader(loader(hasDozer5));

    assertThatThrownBy(builder::build)
        .hasMessageContaining(":2: error: " + advice("Factory", "BeanFactory"))
        .hasMessageContaining(":3: error: " + advice("Converter", "CustomConverter"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theOldAnnotationIsReportedAtStartUpOrAtFirstUse(boolean hasDozer5) throws Exception {
    ClassLoader loader = loader(hasDozer5);
    Class<?> type = loader.loadClass(OLD + "Annotated");
    Object source = type.getConstructor().newInstance();
    String warning =
        advice("Annotated", "Mapping").replace("uses ", "uses @")
            + " Or map those fields in a file.";

    assertThat(Logged.during(() -> Mappers.builder().build().map(source, AddressDto.class)))
        .containsExactly(warning);
    assertThat(Xml.streamed(mapping(type, AddressDto.class)).classLoader(loader).check())
        .extracting(MappingProblem::message)
        .contains(warning);
  }

  @Test
  void anOldKeyInDozersSettingsIsReported() throws IOException {
    Files.writeString(
        folder.resolve("dozer.properties"),
        "org.dozer.util.DozerProxyResolver=org.dozer.util.HibernateProxyResolver");

    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader); // Where Dozer looks for the file.
      assertThat(Logged.during(Mappers.builder()::build))
          .containsExactly(
              "dozer.properties: warning: org.dozer.util.DozerProxyResolver is Dozer 5's key, and"
                  + " has no effect. Write dozer.beans.proxy-resolver-bean="
                  + "com.github.dozermapper.core.util.HibernateProxyResolver.");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void oneOfDozersOwnClassesIsSuggestedByItsNewName() {
    String old = "org.dozer.loader.CustomMappingsLoader$ByReferenceConverter";
    MapperBuilder builder =
        Xml.builder(
                folder,
                mapping(
                    Address.class,
                    AddressDto.class,
                    field("custom-converter='" + old + "'", "street", "road")))
            .classLoader(loader(false));

    assertThatThrownBy(builder::build)
        .hasMessageEndingWith(
            "Did you mean \"" + old.replace("org.dozer", "com.github.dozermapper.core") + "\"?");
  }

  @Test
  void anOldConverterBeanIsAnErrorThatNamesTheCause() {
    String file =
        Xml.save(
            folder,
            mapping(Address.class, AddressDto.class, Xml.convert("old", null, "street", "road")));

    assertThatThrownBy(() -> WayIn.FACTORY_BEAN.mapper(file, Map.of("old", new OldConverter())))
        .hasMessageEndingWith(
            "There is no converter \"old\". " + advice("Converter", "CustomConverter"));
  }

  @Test
  void anOldListenerBeanIsReported() {
    assertThat(
            Logged.during(
                () ->
                    WayIn.FACTORY_BEAN.mapper(
                        Xml.save(folder), Map.of("audit", new OldListener()))))
        .containsExactly(
            "The bean \"audit\" gets no events. " + advice("Listener", "DozerEventListener"));
  }
}
