package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.dozermapper.core.Mapper;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.SortNatural;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Hibernate's own proxies and collections, as sources and as targets. */
@Tag("slow")
class HibernateTest {
  private static final String ONE_WAY = "type='one-way'";
  private static SessionFactory sessions;

  private final Mapper mapper = Mappers.builder().build();

  @Getter
  @Setter
  @Entity(name = "Payer")
  public static class Payer {
    @Id private Long id;
    private String name;
  }

  @Getter
  @Setter
  @Entity(name = "Firm")
  public static class Firm extends Payer {
    private String taxNumber;
  }

  @Getter
  @Setter
  @Entity(name = "Bill")
  public static class Bill {
    @Id private Long id;

    @ManyToOne(fetch = FetchType.LAZY)
    private Payer payer;

    @ElementCollection private Map<String, String> labels = new HashMap<>();
    @ElementCollection @SortNatural private SortedMap<String, String> sorted = new TreeMap<>();
    @ElementCollection private List<String> lines = new ArrayList<>();
    @ElementCollection private Set<String> tags = new HashSet<>();
  }

  @Data
  public static class PayerDto {
    private Long id;
    private String name;
    private String taxNumber;
  }

  @Data
  public static class Reference {
    private Long id;
  }

  @Data
  public static class Holder<T> {
    private T payer;
  }

  public static class ToDto extends Holder<PayerDto> {}

  public static class ToReference extends Holder<Reference> {}

  public static class ToPayer extends Holder<Payer> {}

  @Data
  public static class Containers {
    private Map<String, String> labels;
    private SortedMap<String, String> sorted;
    private Object lines;
    private Collection<String> tags;
  }

  @BeforeAll
  static void save() {
    sessions =
        new Configuration()
            .addAnnotatedClasses(Payer.class, Firm.class, Bill.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:bills")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory();
    Firm firm = new Firm();
    firm.setId(1L);
    firm.setName("Acme");
    firm.setTaxNumber("GB1");
    Bill bill = new Bill();
    bill.setId(2L);
    bill.setPayer(firm);
    bill.getLabels().put("k", "v");
    bill.getLines().add("tea");
    bill.getTags().add("paid");
    sessions.inTransaction(session -> List.of(firm, bill).forEach(session::persist));
  }

  @AfterAll
  static void close() {
    sessions.close();
  }

  /** Runs the test in an open session, on a bill whose payer is an unloaded proxy. */
  private static void withBill(Consumer<Bill> test) {
    try (Session session = sessions.openSession()) {
      Bill bill = session.find(Bill.class, 2L);
      assertThat(Hibernate.isInitialized(bill.getPayer())).isFalse();
      test.accept(bill);
    }
  }

  private static Bill detachedBill() {
    return sessions.fromSession(session -> session.find(Bill.class, 2L));
  }

  @Test
  void aProxyMapsAsTheSubclassBehindIt() {
    withBill(
        bill ->
            assertThat(mapper.map(bill, ToDto.class).getPayer())
                .hasToString("HibernateTest.PayerDto(id=1, name=Acme, taxNumber=GB1)"));
    withBill(
        bill ->
            assertThat((Object) mapper.map(bill.getPayer(), HashMap.class))
                .isEqualTo(Map.of("id", 1L, "name", "Acme", "taxNumber", "GB1")));
    withBill(
        bill ->
            assertThat(mapper.map(bill, Holder.class).getPayer())
                .isExactlyInstanceOf(Firm.class)
                .extracting("taxNumber")
                .isEqualTo("GB1"));
    withBill(
        bill ->
            assertThat(mapper.map(bill.getPayer(), bill.getPayer().getClass()).getClass())
                .isEqualTo(Firm.class));
  }

  public record Both(List<Object> payers) {}

  @Test
  void aProxyAndItsEntityBecomeOneTarget() {
    withBill(
        bill -> {
          Both both = new Both(List.of(bill.getPayer(), Hibernate.unproxy(bill.getPayer())));

          List<Object> copies = mapper.map(both, Both.class).payers();

          assertThat(copies.get(0))
              .isExactlyInstanceOf(Firm.class)
              .isSameAs(copies.get(1))
              .isNotIn(both.payers());
        });
  }

  @Test
  void fieldsAreReadFromTheEntityAndWrittenToIt() {
    String path = "<field><a is-accessible='true'>payer.name</a><b>name</b></field>";
    String direct =
        "<field><a is-accessible='true'>name</a><b is-accessible='true'>name</b></field>";
    Mapper fields =
        Xml.streamed(
                mapping(ONE_WAY, Bill.class, PayerDto.class, path),
                mapping("wildcard='false'", Firm.class, PayerDto.class, direct))
            .build();
    ToDto change = new ToDto();
    change.setPayer(new PayerDto());
    change.getPayer().setName("Zenith");

    withBill(bill -> assertThat(fields.map(bill, PayerDto.class).getName()).isEqualTo("Acme"));
    withBill(
        bill ->
            assertThat(fields.map(bill.getPayer(), PayerDto.class))
                .hasToString("HibernateTest.PayerDto(id=null, name=Acme, taxNumber=null)"));
    withBill(
        bill -> {
          fields.map(change.getPayer(), bill.getPayer());
          assertThat(bill.getPayer().getName()).isEqualTo("Zenith");
        });
    withBill(
        bill -> {
          Payer proxy = bill.getPayer();
          fields.map(change, bill);
          assertThat(bill.getPayer()).isSameAs(proxy);
          assertThat(List.of(proxy.getId(), proxy.getName())).isEqualTo(List.of(1L, "Zenith"));
        });
  }

  @Test
  void aProxyStaysUnloadedWhereTheEntityCouldAddNothing() {
    Bill bill = detachedBill();
    Mapper declared =
        Xml.streamed(
                mapping(
                    ONE_WAY,
                    Bill.class,
                    ToPayer.class,
                    field("copy-by-reference='true'", "payer", "payer")),
                mapping(
                    ONE_WAY,
                    Bill.class,
                    Reference.class,
                    field("custom-converter-id='id'", "payer", "id")))
            .converter("id", (existing, value, to, from) -> ((Payer) value).getId())
            .build();

    assertThat(mapper.map(bill, ToReference.class).getPayer().getId()).isEqualTo(1);
    assertThat(mapper.map(bill.getPayer(), Reference.class).getId()).isEqualTo(1);
    assertThat(declared.map(bill, Reference.class).getId()).isEqualTo(1);
    assertThat(declared.map(bill, ToPayer.class).getPayer() == bill.getPayer()).isTrue();
    withBill(
        loaded -> {
          Hibernate.initialize(loaded.getPayer());
          assertThat(declared.map(loaded, ToPayer.class).getPayer()).isSameAs(loaded.getPayer());
        });
  }

  @Test
  void aProxyThatCannotBeLoadedFailsWithItsPath() {
    assertThatThrownBy(() -> mapper.map(detachedBill(), ToDto.class))
        .hasMessageStartingWith(
            "Cannot map Bill.payer to ToDto.payer: org.hibernate.LazyInitializationException")
        .hasRootCauseInstanceOf(LazyInitializationException.class);
  }

  @Test
  void persistentCollectionsBecomeTheJdks() {
    withBill(
        bill -> {
          Containers result = mapper.map(bill, Containers.class);

          assertThat(result)
              .hasToString(
                  "HibernateTest.Containers(labels={k=v}, sorted={}, lines=[tea], tags=[paid])");
          assertThat(
                  Stream.of(
                      result.getLabels(), result.getSorted(), result.getLines(), result.getTags()))
              .allMatch(each -> each.getClass().getPackageName().equals("java.util"));
        });
  }

  public static class OwnMap extends HashMap<String, String> {
    private static final long serialVersionUID = 1;
  }

  @Test
  void onlyTheApplicationsOwnMapKeepsItsClass() {
    Containers source = new Containers();

    source.setLabels(new LinkedCaseInsensitiveMap<>());
    assertThat(mapper.map(source, Containers.class).getLabels())
        .isExactlyInstanceOf(LinkedHashMap.class);
    source.setLabels(new OwnMap());
    assertThat(mapper.map(source, Containers.class).getLabels()).isExactlyInstanceOf(OwnMap.class);
  }
}
