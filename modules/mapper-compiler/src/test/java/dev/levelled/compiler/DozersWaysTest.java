package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.BeanFactory;
import com.github.dozermapper.core.DozerConverter;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.config.BeanContainer;
import com.github.dozermapper.core.config.Settings;
import com.github.dozermapper.core.config.SettingsDefaults;
import com.github.dozermapper.core.util.DefaultProxyResolver;
import dev.levelled.compiler.Beans.Node;
import dev.levelled.compiler.Beans.NodeDto;
import dev.levelled.compiler.differential.Outcome;
import dev.levelled.compiler.differential.Snapshot;
import dev.levelled.compiler.differential.Stock;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Behaviour that the random graphs do not reach. Each case must run with no help from Dozer. */
@SuppressWarnings("JavaUtilDate")
class DozersWaysTest {
  private static <T> T sameAsDozer(Supplier<Stock> stocks, Object source, Class<T> type) {
    Stock counted = stocks.get();
    Mapper compiled = counted.compile();
    Mapper dozer = stocks.get().build();
    // The second call takes the short cuts that the first one has prepared.
    T result = null;
    for (int call = 0; call < 2; call++) {
      result = compiled.map(source, type);
      assertThat(Snapshot.of(source, result))
          .isEqualTo(Snapshot.of(source, dozer.map(source, type)));
    }
    assertThat(counted.fallbacks()).isZero();
    return result;
  }

  private static <T> T sameAsDozer(String xml, Object source, Class<T> type) {
    return sameAsDozer(() -> new Stock(xml), source, type);
  }

  private static Node pair() {
    Node node = new Node("first");
    node.setNext(new Node("second"));
    return node;
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void nullForAPrimitiveStillCreatesTheBeansOfItsPath(String byField) {
    String field = "<field><a>size</a><b is-accessible='" + byField + "'>first.size</b></field>";

    NodeDto dto =
        sameAsDozer(Stock.mapping(Node.class, NodeDto.class, "", field), new Node(), NodeDto.class);

    assertThat(dto.getFirst().getSize()).isZero();
  }

  public static class SubDto extends NodeDto {}

  public static class Factory implements BeanFactory {
    @Override
    public Object createBean(
        Object source, Class<?> sourceClass, String id, BeanContainer container) {
      return ((Node) source).getNext() == null ? new SubDto() : new NodeDto();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create-method='named'",
        "skip-constructor='true'",
        "bean-factory='dev.levelled.compiler.DozersWaysTest$Factory'"
      })
  void targetsComeFromTheMappingsOwnWayOfMakingThem(String way) {
    String xml =
        "<mapping><class-a>%s</class-a><class-b %s>%s</class-b></mapping>"
            .formatted(Node.class.getName(), way, NodeDto.class.getName());

    assertThat(sameAsDozer(xml, pair(), NodeDto.class).getNext().getName()).isEqualTo("second");
  }

  public interface Named {
    String getName();

    void setName(String name);
  }

  @Getter
  @Setter
  public static class Person implements Named {
    private String name;
    private String secret;
  }

  public static class Employee extends Person {}

  @Getter
  @Setter
  public static class Team {
    private Person lead;
  }

  @Test
  void anInterfacesMappingMakesTheClassThatWasAskedFor() {
    assertThat(
            sameAsDozer(Stock.mapping(Node.class, Named.class, "", ""), pair(), Person.class)
                .getName())
        .isEqualTo("first");
  }

  @Test
  void neitherCompilingNorExplainingMakesAMappingOfTheDeclaredType() {
    // An implicit Person -> Person would run first for an Employee too, and copy the secret.
    CompiledMapper mapper =
        new Stock(
                Stock.mapping(Team.class, Team.class, "", "")
                    + Stock.mapping(
                        Employee.class,
                        Person.class,
                        "type='one-way'",
                        "<field-exclude><a>secret</a><b>secret</b></field-exclude>"))
            .compile();
    Team team = new Team();
    team.setLead(new Employee());
    team.getLead().setSecret("hidden");

    assertThat(mapper.explain()).doesNotContain("Person -> ");
    assertThat(mapper.map(team, Team.class).getLead().getSecret()).isNull();
  }

  /** Accessors of every unusual kind. */
  public static class Unusual {
    private String text;
    private List<NodeDto> kept = new ArrayList<>();
    private long size;
    String writeOnly;

    private Unusual() {}

    public String read() {
      return text;
    }

    public Unusual write(String... texts) {
      text = String.join("+", texts);
      return this;
    }

    public List<NodeDto> getChildren() {
      return kept;
    }

    public void setChildren(List<NodeDto> children) {
      kept.clear();
      kept.addAll(children);
    }

    public long getSize() {
      throw new IllegalStateException("size " + size);
    }

    public long setSize(long size) {
      this.size = size;
      return size;
    }

    public void setName(String name) {
      writeOnly = name;
    }
  }

  @Test
  void aSetterIsSkippedWhereTheGetterAlreadyHasTheValueAndOnlyThere() {
    Node node = new Node("a");
    node.setSize("3");
    node.setChildren(List.of(new Node("child")));

    Unusual result =
        sameAsDozer(
            Stock.mapping(
                Node.class,
                Unusual.class,
                "type='one-way'",
                "<field><a>size</a><b>size</b></field>"),
            node,
            Unusual.class);

    assertThat(result.getChildren()).hasSize(1);
    assertThat(result.size).isEqualTo(3);
    assertThat(result.writeOnly).isEqualTo("a");
  }

  @Test
  void namedAccessorsAreCalled() {
    Unusual source = new Unusual().write("a", "b");

    NodeDto result =
        sameAsDozer(
            Stock.mapping(
                Unusual.class,
                NodeDto.class,
                "type='one-way' wildcard='false'",
                "<field><a get-method='read'>text</a><b set-method='setName'>name</b></field>"),
            source,
            NodeDto.class);

    assertThat(result.getName()).isEqualTo("a+b");
  }

  /** Stands for a Hibernate proxy. */
  public static class Lazily extends Node {
    private final Node real = new Node("real");
  }

  public static class Resolver extends DefaultProxyResolver {
    @Override
    @SuppressWarnings("unchecked")
    public <T> T unenhanceObject(T object) {
      return object instanceof Lazily proxy ? (T) proxy.real : object;
    }
  }

  @Test
  void aProxyResolverSeesEveryBean() {
    Node node = new Node("first");
    node.setNext(new Lazily());
    node.setChildren(List.of(new Lazily()));
    Supplier<Stock> resolving =
        () -> {
          Stock stock = new Stock("");
          stock
              .builder()
              .withSettingsProcessor(
                  () ->
                      new Settings(
                          100,
                          100,
                          SettingsDefaults.CLASS_LOADER_BEAN,
                          Resolver.class.getName(),
                          true));
          return stock;
        };

    assertThat(sameAsDozer(resolving, node, NodeDto.class).getNext().getName()).isEqualTo("real");
    assertThat(sameAsDozer(resolving, new Lazily(), NodeDto.class).getName()).isEqualTo("real");
  }

  public static class Naming extends DozerConverter<Node, Person> {
    private int uses;

    public Naming() {
      super(Node.class, Person.class);
    }

    @Override
    public Person convertTo(Node node, Person existing) {
      Person person = existing != null ? existing : new Person();
      person.setName(node.getName() + ++uses);
      return person;
    }

    @Override
    public Node convertFrom(Person person, Node existing) {
      return new Node(person.getName());
    }
  }

  @Test
  void aConverterForTheRequestsClassesIsMadeAnewForEachUse() {
    Mapper mapper =
        new Stock(
                "<configuration><custom-converters><converter type='%s'><class-a>%s</class-a><class-b>%s</class-b></converter></custom-converters></configuration>"
                    .formatted(
                        Naming.class.getName(), Node.class.getName(), Person.class.getName()))
            .compile();
    Person existing = new Person();

    mapper.map(new Node("a"), existing);

    assertThat(existing.getName()).isEqualTo("a1");
    assertThat(mapper.map(new Node("b"), Person.class).getName()).isEqualTo("b1");
  }

  @Getter
  @Setter
  public static class Dated {
    private Date name = new Date(0);
  }

  @Test
  void datesFollowTheDefaultLocaleAndZoneOfTheMoment() {
    Mapper mapper =
        new Stock("<configuration><date-format>d MMMM yyyy HH</date-format></configuration>")
            .compile();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.UK);
      TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
      assertThat(mapper.map(new Dated(), Node.class).getName()).isEqualTo("1 January 1970 00");
      TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
      assertThat(mapper.map(new Dated(), Node.class).getName()).isEqualTo("1 January 1970 09");
      Locale.setDefault(Locale.FRANCE);
      assertThat(mapper.map(new Dated(), Node.class).getName()).isEqualTo("1 janvier 1970 09");
      assertThat(mapper.map(new Node("1 janvier 1970 09"), Dated.class).getName())
          .isEqualTo(new Date(0));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Getter
  @Setter
  public static class Crowd {
    private Person before;
    private List<Person> people = new ArrayList<>();
    private Person after;
  }

  @Getter
  @Setter
  public static class CrowdDto {
    private Person before;
    private List<Person> people;
    private Person after;
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "null", "subclass", "repeated", "met before"})
  void aLongListOfPlainBeansKeepsItsIdentitiesWhateverInterruptsIt(String interruption) {
    Crowd crowd = new Crowd();
    for (int i = 0; i < 100; i++) {
      crowd.people.add(new Person());
      crowd.people.get(i).setName("person " + i);
    }
    crowd.setBefore(new Person());
    crowd.setAfter(crowd.people.get(20));
    crowd.people.add(
        50,
        switch (interruption) {
          case "null" -> null;
          case "subclass" -> new Employee();
          case "repeated" -> crowd.people.get(7);
          case "met before" -> crowd.before;
          default -> new Person();
        });
    String xml =
        Stock.mapping(
            Crowd.class,
            CrowdDto.class,
            "",
            Stream.of("before", "people", "after")
                .map(name -> "<field><a>%s</a><b>%s</b></field>".formatted(name, name))
                .collect(Collectors.joining()));

    CrowdDto result = sameAsDozer(xml, crowd, CrowdDto.class);

    assertThat(result.after).isSameAs(result.people.get(20));
  }

  @Test
  void aFailureInALongListLeavesWhatDozerLeaves() {
    Crowd crowd = new Crowd();
    Stream.generate(Person::new)
        .limit(100)
        .peek(person -> person.setName("1"))
        .forEach(crowd.people::add);
    Mapper compiled = new Stock("").compile();
    compiled.map(crowd, Counted.class);
    crowd.people.get(60).setName("no number");

    Outcome outcome = Outcome.of(compiled, crowd, new Counted(), null);

    assertThat(outcome.failure()).hasMessageStartingWith("Cannot map Crowd.people[60].name to");
    outcome.assertSameAs(Outcome.of(new Stock("").build(), crowd, new Counted(), null), "");
  }

  @Getter
  @Setter
  public static class Counted {
    private List<Numbered> people = new ArrayList<>();
  }

  @Getter
  @Setter
  public static class Numbered {
    private int name;
  }

  @Test
  void aMappingOfAThousandFieldsIsCompiled() {
    String xml =
        Stock.mapping(
            Node.class,
            NodeDto.class,
            "type='one-way'",
            "<field><a>next.name</a><b>first.name</b></field>".repeat(1000));

    assertThat(sameAsDozer(xml, pair(), NodeDto.class).getFirst().getName()).isEqualTo("second");
  }
}
