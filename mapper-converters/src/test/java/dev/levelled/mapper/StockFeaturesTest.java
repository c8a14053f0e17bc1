package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.Mapping;
import com.github.dozermapper.core.config.BeanContainer;
import dev.levelled.mapper.Fixtures.Address;
import jakarta.xml.bind.JAXBElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import lombok.Value;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Dozer's rarer features, each giving what it gives on a stock mapper. */
public class StockFeaturesTest {
  @TempDir Path folder;

  public static class Made {
    @Getter @Setter String city;
    final String how;

    Made(String how) {
      this.how = how;
    }

    public static Made create() {
      return new Made("create-method");
    }
  }

  public static class Factory implements BeanFactory {
    @Override
    public Object createBean(
        Object source, Class<?> sourceClass, String id, BeanContainer container) {
      return new Made("factory");
    }
  }

  @Value
  public static class Frozen {
    String street;
    String city;
  }

  public static class Boxing {
    private int age = 5;

    public int getAge() {
      return age;
    }

    public void setAge(Integer age) {
      this.age = age;
    }
  }

  @Getter
  public static class Adder {
    final List<String> seen = new ArrayList<>();

    public void add(String value) {
      seen.add(value);
    }

    public void store(String key, Object value) {
      seen.add(key + "=" + value);
    }

    public Object fetch(String key) {
      return null;
    }
  }

  @Data
  public static class Annotated {
    @Mapping("city")
    private String town;
  }

  @Data
  public static class Maybe {
    private Optional<String> city = Optional.of("Leeds");
  }

  public static class FromOptional implements CustomConverter {
    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return "converted " + value;
    }
  }

  @Value
  public static class Shell {
    Address inner;
  }

  @Getter
  public static class Nest {
    private final Shell shell = new Shell(new Address());
  }

  @Data
  public static class Wrapped {
    private JAXBElement<String> city = new JAXBElement<>(new QName("city"), String.class, "Leeds");
  }

  public static class Fussy {
    public void setCity(String city) {
      throw new IllegalStateException("no");
    }
  }

  static Stream<Arguments> features() {
    Address leeds = new Address("High Street", "Leeds");
    String oneWay = "type='one-way'";
    BiFunction<Class<?>, String, String> target =
        (type, attributes) ->
            mapping(Address.class, type).replace("<class-b>", "<class-b " + attributes + ">");
    String converter =
        "<configuration><custom-converters><converter type='%s'><class-a>java.util.Optional</class-a><class-b>java.lang.String</class-b></converter></custom-converters></configuration>"
            .formatted(FromOptional.class.getName());
    String lenient =
        "<configuration><stop-on-errors>false</stop-on-errors><allowed-exceptions><exception>java.lang.%s</exception></allowed-exceptions></configuration>";
    return Stream.of(
        arguments(leeds, Made.class, target.apply(Made.class, "create-method='create'")),
        arguments(
            leeds,
            Made.class,
            target.apply(Made.class, "bean-factory='" + Factory.class.getName() + "'")),
        arguments(leeds, Made.class, target.apply(Made.class, "skip-constructor='true'")),
        arguments(
            leeds,
            Frozen.class,
            target.apply(Frozen.class, "skip-constructor='true' is-accessible='true'")),
        arguments(
            leeds,
            Adder.class,
            target.apply(Adder.class, "map-set-method='store' map-get-method='fetch'")),
        arguments(
            new ValuesTest.Full(),
            Adder.class,
            mapping(
                oneWay,
                ValuesTest.Full.class,
                Adder.class,
                "<field><a>list</a><b set-method='add'"
                    + " type='iterate'>seen</b><b-hint>java.lang.String</b-hint></field>")),
        arguments(new Fixtures.Person(), Boxing.class, ""),
        arguments(leeds, Annotated.class, ""),
        arguments(leeds, HashMap.class, mapping(Address.class, Map.class, field("street", "road"))),
        arguments(
            new HashMap<>(Map.of("road", "a", "city", "b")),
            Address.class,
            mapping(Address.class, Map.class, field("street", "road"))),
        arguments(new Maybe(), Address.class, converter),
        arguments(
            new Maybe(),
            Maybe.class,
            "<configuration><copy-by-references><copy-by-reference>java.util.Optional</copy-by-reference></copy-by-references></configuration>"),
        arguments(
            leeds,
            Nest.class,
            mapping(Address.class, Nest.class, field("city", "shell.inner.city"))),
        arguments(new Wrapped(), Address.class, ""),
        arguments(new ArrayList<>(List.of("a", "b")), ArrayList.class, ""),
        arguments(leeds, Fussy.class, lenient.formatted("ArithmeticException")));
  }

  @Data
  public static class Routes {
    private List<List<Address>> lists;
    private Map<String, List<Address>> byName;
  }

  @ParameterizedTest
  @EnumSource(names = {"BUILDER", "STOCK"})
  void aClassThatIsCopiedByReferenceIsSharedInInnerCollectionsToo(WayIn way) {
    Address leeds = new Address("High Street", "Leeds");
    Routes source = new Routes();
    source.setLists(new ArrayList<>(List.of(new ArrayList<>(List.of(leeds)))));
    source.setByName(new HashMap<>(Map.of("north", new ArrayList<>(List.of(leeds)))));
    String file =
        Xml.save(
            folder,
            "<configuration><copy-by-references><copy-by-reference>*Address</copy-by-reference>"
                + "</copy-by-references></configuration>");

    Routes result = way.mapper(file, Map.of()).map(source, Routes.class);

    assertThat(result.getLists().get(0).get(0)).isSameAs(leeds);
    assertThat(result.getByName().get("north").get(0)).isSameAs(leeds);
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("features")
  void theResultIsStockDozers(Object source, Class<?> target, String mappings) {
    String file = Xml.save(folder, mappings);

    assertThat((Object) WayIn.BUILDER.mapper(file, Map.of()).map(source, target))
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        .isEqualTo(WayIn.STOCK.mapper(file, Map.of()).map(source, target));
  }

  @ParameterizedTest
  @EnumSource(names = {"BUILDER", "STOCK"})
  void anAllowedExceptionPassesThoughErrorsAreIgnored(WayIn way) {
    String file =
        Xml.save(
            folder,
            "<configuration><stop-on-errors>false</stop-on-errors><allowed-exceptions><exception>java.lang.IllegalStateException</exception></allowed-exceptions></configuration>");

    assertThatThrownBy(() -> way.mapper(file, Map.of()).map(new Address("a", "b"), Fussy.class))
        .isExactlyInstanceOf(IllegalStateException.class);
  }
}
