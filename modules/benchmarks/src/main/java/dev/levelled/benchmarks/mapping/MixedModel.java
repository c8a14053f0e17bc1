package dev.levelled.benchmarks.mapping;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lombok.Data;
import lombok.EqualsAndHashCode;

/** Five pairs of an ordinary application: dates, enums, nested beans, lists and inheritance. */
@SuppressWarnings({"NullAway.Init", "JavaUtilDate"}) // JavaBeans of the kind that Dozer maps.
public final class MixedModel implements Supplier<List<Workload.Call>> {
  public enum Level {
    LOW,
    NORMAL,
    HIGH
  }

  public enum LevelDto {
    HIGH,
    NORMAL,
    LOW
  }

  @Data
  public abstract static class Entity {
    private Long id = 1_000_007L;
    private int version = 3;
    private Date created = new Date(1_700_000_000_000L);
  }

  @Data
  public abstract static class EntityDto {
    private long key;
    private int version;
    private Date created;
  }

  @Data
  public static class Address {
    private String street = "1 Park Row";
    private String city = "Leeds";
    private String postcode = "LS1 5AB";
  }

  @Data
  public static class AddressDto {
    private String street;
    private String city;
    private String postcode;
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class Account extends Entity {
    private String name = "Ada Lovelace";
    private String email = "ada@example.org";
    private Level role = Level.HIGH;
    private LocalDate born = LocalDate.of(1985, 12, 10);
    private Address address = new Address();
    private Set<String> groups = new LinkedHashSet<>(List.of("staff", "buyers"));
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class AccountDto extends EntityDto {
    private String fullName;
    private String email;
    private String role;
    private LocalDate born;
    private AddressDto address;
    private Set<String> groups;
  }

  @Data
  public static class Item {
    private String sku = "SKU-4711";
    private int quantity = 2;
    private BigDecimal price = new BigDecimal("24.99");
  }

  @Data
  public static class ItemDto {
    private String sku;
    private long quantity;
    private BigDecimal price;
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class Invoice extends Entity {
    private String number = "2023-0042";
    private Date issued = new Date(1_700_100_000_000L);
    private BigDecimal total = new BigDecimal("149.94");
    private Account payer = new Account();
    private List<Item> items = new ArrayList<>(List.of(new Item(), new Item(), new Item()));
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class InvoiceDto extends EntityDto {
    private String number;
    private String issued;
    private BigDecimal total;
    private String payerName;
    private List<ItemDto> items;
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public abstract static class Payment extends Entity {
    private BigDecimal amount = new BigDecimal("149.94");
    private Instant booked = Instant.ofEpochSecond(1_700_200_000L);
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public abstract static class PaymentDto extends EntityDto {
    private BigDecimal amount;
    private Instant booked;
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class CardPayment extends Payment {
    private String holder = "A LOVELACE";
    private Long reference = 99_120_034L;
    private Level risk = Level.LOW;
  }

  @Data
  @EqualsAndHashCode(callSuper = true)
  public static class CardPaymentDto extends PaymentDto {
    private String holder;
    private String reference;
    private LevelDto risk;
  }

  @Data
  public static class Parcel {
    private Address sender = new Address();
    private Address recipient = new Address();
    private Timestamp sent = new Timestamp(1_700_300_000_000L);
    private double weight = 1.2;
    private boolean insured = true;
    private Map<String, String> notes = new HashMap<>(Map.of("door", "back", "floor", "2"));
  }

  @Data
  public static class ParcelDto {
    private AddressDto sender;
    private AddressDto recipient;
    private Date sent;
    private double weight;
    private boolean insured;
    private Map<String, String> notes;
  }

  @Data
  public static class Ticket {
    private String title = "The kettle leaks";
    private Level priority = Level.NORMAL;
    private LocalDateTime opened = LocalDateTime.of(2023, 11, 20, 9, 30);
    private Integer votes = 12;
    private List<String> labels = new ArrayList<>(List.of("kitchen", "warranty"));
  }

  @Data
  public static class TicketDto {
    private String title;
    private LevelDto priority;
    private LocalDateTime opened;
    private long votes;
    private List<String> labels;
  }

  @Override
  public List<Workload.Call> get() {
    return List.of(
        new Workload.Call(new Account(), AccountDto.class),
        new Workload.Call(new Invoice(), InvoiceDto.class),
        new Workload.Call(new CardPayment(), CardPaymentDto.class),
        new Workload.Call(new Parcel(), ParcelDto.class),
        new Workload.Call(new Ticket(), TicketDto.class));
  }
}
