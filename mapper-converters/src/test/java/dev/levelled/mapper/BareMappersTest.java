package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import lombok.Data;
import org.junit.jupiter.api.Test;

/** Mappers that were given nothing share some of their work, which must never show. */
class BareMappersTest {

  @Data
  public static class Person {
    private String name = "Ada";
    private String zipcode = "12345";
  }

  @Data
  public static class Card {
    private String name;
    private String zipCode;
  }

  @Test
  void eachListsOnlyThePairsThatItHasMapped() {
    Mapper used = Mappers.builder().build();
    Mapper unused = Mappers.builder().build();

    used.map(new Person(), Card.class);

    assertThat(used.getMappingMetadata().getClassMappings()).hasSize(1);
    assertThat(unused.getMappingMetadata().getClassMappings()).isEmpty();
  }

  @Test
  void eachGivesItsOwnWarnings() {
    Mapper first = Mappers.builder().build();
    Mapper second = Mappers.builder().build();

    assertThat(Logged.during(() -> first.map(new Person(), Card.class)))
        .hasSize(1)
        .isEqualTo(Logged.during(() -> second.map(new Person(), Card.class)));
  }

  @Test
  void anOptionOfOneDoesNotReachAnother() {
    Mapper exact = Mappers.builder().build();
    Mapper lenient = Mappers.builder().ignoreCase(true).build();

    assertThat(lenient.map(new Person(), Card.class).getZipCode()).isEqualTo("12345");
    assertThat(exact.map(new Person(), Card.class).getZipCode()).isNull();
  }

  @Test
  void aClassLoaderGoesWithItsLastMapper() {
    WeakReference<ClassLoader> loader = loaderOfADroppedMapper();
    for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
      System.gc();
    }

    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> loaderOfADroppedMapper() {
    ClassLoader loader = new URLClassLoader(new URL[0]);
    Mappers.builder().classLoader(loader).build().map(new Person(), Card.class);
    return new WeakReference<>(loader);
  }
}
