package dev.levelled.mapper;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.builder.xml.BeanMappingXMLBuilder;
import com.github.dozermapper.core.classmap.ClassMap;
import com.github.dozermapper.core.classmap.Configuration;
import com.github.dozermapper.core.classmap.MappingDirection;
import com.github.dozermapper.core.classmap.MappingFileData;
import com.github.dozermapper.core.classmap.RelationshipType;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.el.NoopELEngine;
import com.github.dozermapper.core.factory.DestBeanCreator;
import com.github.dozermapper.core.propertydescriptor.PropertyDescriptorFactory;
import dev.levelled.mapper.internal.xml.Element;
import dev.levelled.mapper.internal.xml.MappingFiles;
import dev.levelled.mapper.internal.xml.ModelBinder;
import dev.levelled.mapper.internal.xml.Problems;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every element and attribute of the schema gives the model that Dozer's own reader gives. */
class ReadsLikeDozerTest {
  private static final String FLAG = "=true,false,1,0";

  private final Random random = new Random(7);
  private final BeanContainer container = new BeanContainer();
  private final DestBeanCreator creator = new DestBeanCreator(container);
  private final PropertyDescriptorFactory descriptors = new PropertyDescriptorFactory();

  @Test
  void randomFilesGiveTheSameModel() {
    for (int i = 0; i < 40; i++) {
      String xml = Xml.mappings(configuration(), mapping());
      Supplier<InputStream> file = Xml.stream(xml);
      BeanMappingXMLBuilder dozer = new BeanMappingXMLBuilder(container, new NoopELEngine());
      dozer.loadInputStreams(List.of(file));
      MappingFileData expected = dozer.build(container, creator, descriptors).get(0);

      Element root = MappingFiles.read(List.of(file), new Problems(true, false, false)).get(0);
      ModelBinder binder = new ModelBinder(container, creator, descriptors);
      Configuration configuration = binder.configuration(root.children("configuration").get(0));
      ClassMap mapping = binder.mapping(root.children("mapping").get(0));
      mapping.setGlobalConfiguration(configuration);

      assertThat(mapping)
          .as(xml)
          .usingRecursiveComparison()
          .withStrictTypeChecking()
          .withEqualsForType(Object::equals, MappingDirection.class)
          .withEqualsForType(Object::equals, RelationshipType.class)
          .ignoringFieldsOfTypes(Configuration.class)
          .isEqualTo(expected.getClassMaps().get(0));
      assertThat(settings(configuration))
          .as(xml)
          .usingRecursiveComparison()
          .withEqualsForType(Object::equals, RelationshipType.class)
          .isEqualTo(settings(expected.getConfiguration()));
    }
  }

  /** Through the getters, which supply the defaults. */
  private static List<Object> settings(Configuration configuration) {
    return Stream.<Object>of(
            configuration.getStopOnErrors(),
            configuration.getDateFormat(),
            configuration.getWildcard(),
            configuration.getWildcardCaseInsensitive(),
            configuration.getTrimStrings(),
            configuration.getMapNull(),
            configuration.getMapEmptyString(),
            configuration.getBeanFactory(),
            configuration.getRelationshipType(),
            configuration.getCustomConverters().getConverters(),
            configuration.getCopyByReferences().contains(java.util.Date.class),
            configuration.getAllowedExceptions().getExceptions())
        .toList();
  }

  private String configuration() {
    return "<configuration>"
        + elements(
            "stop-on-errors" + FLAG,
            "date-format=yyyy",
            "wildcard" + FLAG,
            "wildcard-case-insensitive" + FLAG,
            "trim-strings" + FLAG,
            "map-null" + FLAG,
            "map-empty-string" + FLAG,
            "bean-factory=global",
            "relationship-type=cumulative,non-cumulative",
            "custom-converters=<converter type='java.lang.Object'><class-a>java.lang.Long</class-a>"
                + "<class-b>java.lang.String</class-b></converter>",
            "copy-by-references=<copy-by-reference>java.util.*</copy-by-reference>",
            "allowed-exceptions=<exception>java.lang.IllegalStateException</exception>",
            "variables=<variable name='a'>b</variable>")
        + "</configuration>";
  }

  private String mapping() {
    return "<mapping"
        + attributes(
            "date-format=MM",
            "stop-on-errors" + FLAG,
            "wildcard" + FLAG,
            "wildcard-case-insensitive" + FLAG,
            "trim-strings" + FLAG,
            "map-null" + FLAG,
            "map-empty-string" + FLAG,
            "bean-factory=ofMapping",
            "type=one-way,bi-directional",
            "relationship-type=cumulative,non-cumulative",
            "map-id=id")
        + ">"
        + type("class-a", Fixtures.Person.class)
        + type("class-b", Fixtures.PersonDto.class)
        + "<field-exclude"
        + attributes("type=one-way,bi-directional")
        + ">"
        + property("a")
        + property("b")
        + "</field-exclude>"
        + field()
        + field()
        + "</mapping>";
  }

  private String type(String tag, Class<?> type) {
    String attributes =
        attributes(
            "bean-factory=ofClass",
            "factory-bean-id=bean",
            "map-set-method=put",
            "map-get-method=get",
            "create-method=make",
            "map-null" + FLAG,
            "map-empty-string" + FLAG,
            "is-accessible" + FLAG,
            "skip-constructor" + FLAG);
    return "<%s%s>%s</%1$s>".formatted(tag, attributes, type.getName());
  }

  private String field() {
    return "<field"
        + attributes(
            "relationship-type=cumulative,non-cumulative",
            "remove-orphans" + FLAG,
            "type=one-way,bi-directional",
            "map-id=other",
            "copy-by-reference" + FLAG,
            "custom-converter=a.Converter",
            "custom-converter-id=converter",
            "custom-converter-param=, x ")
        + ">"
        + property("a")
        + property("b")
        + elements("a-hint=a.A,", "b-hint=a.B", "a-deep-index-hint=a.C", "b-deep-index-hint=a.D")
        + "</field>";
  }

  private String property(String tag) {
    String attributes =
        attributes(
            "date-format=dd",
            "type=iterate,generic",
            "set-method=write",
            "get-method=read",
            "key=k,",
            "map-set-method=putEntry",
            "map-get-method=getEntry",
            "is-accessible" + FLAG,
            "create-method=makeField");
    return "<%s%s>%s</%1$s>"
        .formatted(tag, attributes, pick("name,list[12],a[0].b[1],a[0].b,this"));
  }

  private String attributes(String... choices) {
    return some(" %s='%s'", choices);
  }

  private String elements(String... choices) {
    return some("<%s>%s</%1$s>", choices);
  }

  /** A third of the choices, which read {@code name=value,otherValue}. */
  private String some(String format, String... choices) {
    return Stream.of(choices)
        .filter(choice -> random.nextInt(3) == 0)
        .map(choice -> choice.split("=", 2))
        .map(parts -> format.formatted(parts[0], pick(parts[1])))
        .collect(Collectors.joining());
  }

  private String pick(String values) {
    String[] choices = values.split(",", -1);
    return choices[random.nextInt(choices.length)];
  }
}
