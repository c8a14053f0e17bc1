package dev.levelled.mapper;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;

/** JavaBeans that stock Dozer can map. */
public final class Fixtures {
  private Fixtures() {}

  public enum Channel {
    WEB,
    SHOP
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class Address {
    private String street;
    private String city;
  }

  @Data
  @NoArgsConstructor
  @AllArgsConstructor
  public static class AddressDto {
    private String road;
    private String city;
  }

  @Data
  public static class Person {
    private String name;
    private Integer age;
    private Address home;
    private Address work;
    private Address former;
  }

  @Data
  public static class PersonDto {
    private String name;
    private int age;
    private Channel channel;
    private Address office;
    private AddressDto former;
    private List<AddressDto> list;
    private Set<AddressDto> set;
    private AddressDto[] array;
    private List<Object> objects;
  }

  @Data
  public static class Scalars {
    private boolean flag;
    private byte tiny;
    private Short small;
    private int number;
    private Long large;
    private float single;
    private double real;
    private char letter;
    private String text;
    private BigInteger whole;
    private BigDecimal decimal;
    private Date date;
    private Channel channel;
    private LocalDate day;
    private Instant instant;
    private Duration duration;
    private ZoneId zone;
    private UUID uuid;
    private URI uri;
    private Currency currency;
    private Locale locale;
  }

  @Getter
  @Setter
  public static class Node {
    private String name;
    private Node next;
  }

  @Getter
  @Setter
  public static class NodeDto {
    private String name;
    private List<NodeDto> next;
  }

  static Person ada() {
    Person ada = new Person();
    ada.setName("Ada");
    ada.setHome(new Address("High Street", "Leeds"));
    return ada;
  }

  /** Nodes that each lead to the next, and the last to the first. */
  static Node ring(String... names) {
    List<Node> nodes = Stream.generate(Node::new).limit(names.length).toList();
    for (int i = 0; i < names.length; i++) {
      nodes.get(i).setName(names[i]);
      nodes.get(i).setNext(nodes.get((i + 1) % names.length));
    }
    return nodes.get(0);
  }
}
