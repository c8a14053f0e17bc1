package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import lombok.Data;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes from the real Kotlin compiler are made as Kotlin code would make them. */
@Tag("slow")
class KotlinTest {
  @TempDir static Path classes;
  private static URLClassLoader loader;

  private final Mapper mapper = Mappers.builder().build();

  @Data
  public static class Row {
    private long id = 7;
    private String name = "ann";
    private Boolean active = true;
  }

  @BeforeAll
  static void compile() throws Exception {
    URL library = kotlin.Unit.class.getProtectionDomain().getCodeSource().getLocation();
    ExitCode exit =
        new K2JVMCompiler()
            .exec(
                System.err,
                Path.of(KotlinTest.class.getResource("/kotlin/Model.kt").toURI()).toString(),
                "-no-stdlib",
                "-no-reflect",
                "-cp",
                Path.of(library.toURI()).toString(),
                "-d",
                classes.toString());
    assertThat(exit).isEqualTo(ExitCode.OK);
    loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, KotlinTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return loader.loadClass("model." + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Job          | Job(id=7, name=ann, tags=[new], retries=3)
          AllDefaults  | AllDefaults(id=7, name=ann, retries=3)
          ValBesideVar | ValBesideVar(id=7, name=ann, retries=3)
          Flag         | Flag(isActive=true)
          FixedFlag    | FixedFlag(isActive=true)
          Keyed        | Keyed(id=Key(value=7), name=ann, retries=3)
          Secondary    | Secondary(id=7, name=ann)
          """)
  void valuesArriveAndTheOtherParametersGetTheirDefaults(String name, String expected)
      throws Exception {
    Class<?> type = type(name);

    List<String> logged =
        Logged.during(
            () -> {
              Object result = mapper.map(new Row(), type);

              assertThat(result).hasToString(expected);
              assertThat(mapper.map(result, type)).isNotSameAs(result).hasToString(expected);
            });

    assertThat(logged).isEmpty();
  }

  @Test
  void defaultsBeyondTheThirtySecondParameterApplyToo() throws Exception {
    assertThat(mapper.map(new Row(), type("Wide")).toString()).endsWith("p32=32, id=7, retries=3)");
  }

  @Test
  void nullGivesWayToADefaultOnlyWhereItIsNotAllowed() throws Exception {
    Row row = new Row();
    row.setName(null);

    assertThat(mapper.map(row, type("AllDefaults")))
        .hasToString("AllDefaults(id=7, name=none, retries=3)");
    assertThat(mapper.map(row, type("NullableDefault")))
        .hasToString("NullableDefault(id=7, name=null)");
  }

  @Test
  void aMissingArgumentIsNamed() throws Exception {
    Class<?> owned = type("Owned");
    Class<?> counted = type("Counted");

    assertThatThrownBy(() -> mapper.map(new Row(), owned))
        .hasMessage(
            "Cannot map Row to Owned: cannot construct Owned: it has no value for \"owner\", which"
                + " is not nullable and has no default.");
    assertThat(Logged.during(() -> mapper.map(new Row(), counted)))
        .containsExactly(
            "Nothing fills Counted.count from Row, and it has no default. Map a field to it, or give it one.");
  }

  @Test
  void anObjectIsNeverCopiedAndASealedClassKeepsItsCase() throws Exception {
    Object on = type("State$On").getField("INSTANCE").get(null);
    Object source = type("Switch").getConstructor().newInstance();
    Object off = type("State$Off").getConstructor(String.class).newInstance("broken");

    assertThat(mapper.map(source, type("Switch")))
        .isEqualTo(source)
        .extracting("state")
        .isSameAs(on);
    assertThat(mapper.map(new Row(), type("State$On"))).isSameAs(on);
    type("Switch").getMethod("setState", type("State")).invoke(source, off);
    assertThat(mapper.map(source, type("Switch")))
        .hasToString("Switch(state=Off(why=broken), history=[On, Off(why=night)])");
  }

  @Test
  void withoutTheMetadataLibraryTheUnusedDefaultsAreWarnedOf() throws Exception {
    List<String> logged;
    try (URLClassLoader without = new WithoutMetadata()) {
      Object builder = without.loadClass(Mappers.class.getName()).getMethod("builder").invoke(null);
      Mapper isolated = (Mapper) builder.getClass().getMethod("build").invoke(builder);
      Class<?> type = type("NullableDefault");

      logged =
          Logged.during(
              () ->
                  assertThat(isolated.map(new Row(), type))
                      .hasToString("NullableDefault(id=7, name=ann)"));
    }

    assertThat(logged)
        .containsExactly(
            "Row to NullableDefault ignores the default arguments of that Kotlin class. Add"
                + " org.jetbrains.kotlin:kotlin-metadata-jvm.");
  }

  /** Loads the mapper afresh, with neither of its optional dependencies in sight. */
  private static final class WithoutMetadata extends URLClassLoader {
    WithoutMetadata() {
      super(
          new URL[] {Mappers.class.getProtectionDomain().getCodeSource().getLocation()},
          KotlinTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("kotlin.") && !name.startsWith("dev.levelled.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
