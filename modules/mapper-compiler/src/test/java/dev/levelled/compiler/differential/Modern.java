package dev.levelled.compiler.differential;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Setter;
import lombok.experimental.Accessors;

/** Two families of classes that only our builder's mapper can map, and random files for them. */
public final class Modern {
  public sealed interface Shape permits Circle, Square {}

  public record Circle(double radius) implements Shape {}

  public record Square(int side, Optional<String> label) implements Shape {}

  public record Item(
      int key,
      String label,
      Optional<String> note,
      Item next,
      Box box,
      List<Item> children,
      Set<Integer> numbers,
      Map<String, Item> byName,
      Duration age,
      LocalDate day,
      Left.Colour colour,
      Shape shape) {}

  public record ItemDto(
      long key,
      String label,
      String note,
      Optional<ItemDto> next,
      BoxDto box,
      List<ItemDto> children,
      List<Long> numbers,
      Map<String, ItemDto> byName,
      Duration age,
      Date day,
      Right.Colour colour,
      Shape shape,
      int unmapped) {
    public ItemDto {
      if (key == 11 && "a".equals(label)) {
        throw new IllegalArgumentException("refused");
      }
    }
  }

  @lombok.Value
  public static class ItemValue {
    Integer key;
    String label;
    Optional<String> note;
    int[] numbers;
    ItemDto[] children;
  }

  @lombok.Builder
  @Getter
  public static class ItemBuilt {
    private final int key;
    @lombok.Builder.Default private final String label = "unlabelled";
    @lombok.Singular private final List<ItemValue> children;
    private final SortedSet<Integer> numbers;
  }

  @Getter
  @Setter
  @Accessors(fluent = true)
  public static class Fluent {
    private int key;
    private String label = "fluent";
    private BoxDto box;
    private List<ItemDto> children;
  }

  @Getter
  @Setter
  @EqualsAndHashCode(of = "key")
  public static class Box {
    private int key;
    private String text;
    private String digits;
    private Optional<String> maybeText;
    private UUID id;
    private Box peer;
    private Item item;
    private Item value;
    private Item built;
    private Item fluent;
    private Optional<Item> maybeItem;
    private List<Item> items;
    private List<Box> boxes;
    private List<Shape> shapes;
    private Map<String, Item> byName;
    private List<Optional<String>> maybeTexts;
    private List<String> texts;
    private Map<String, String> textMap;
  }

  @Getter
  @Setter
  @EqualsAndHashCode(of = "key")
  public static class BoxDto {
    private int key;
    private Optional<String> text;
    private Integer digits;
    private String maybeText = "default";
    private UUID id;
    private BoxDto peer;
    private ItemDto item;
    private ItemValue value;
    private ItemBuilt built;
    private Fluent fluent;
    private ItemDto maybeItem;
    private Set<ItemDto> items;
    private List<BoxDto> boxes;
    private List<Shape> shapes = new ArrayList<>();
    private Map<String, ItemDto> byName;
    private Set<String> maybeTexts = new LinkedHashSet<>(List.of("a"));
    private List<String> texts = List.of();
    private Map<String, String> textMap = Map.of();

    /** Wraps what its setter takes plain. */
    public Optional<Fluent> getFluent() {
      return Optional.ofNullable(fluent);
    }
  }

  private static final List<String> BOX_FIELDS =
      List.of(
          "<field type='one-way' custom-converter-id='constant' custom-converter-param=' WEB '><a>this</a><b>maybeText</b></field>",
          "<field type='one-way' custom-converter-id='to-int'  custom-converter-param='24'><a>digits</a><b>digits</b></field>",
          "<field custom-converter-id='default-value' custom-converter-param='5'><a>digits</a><b>digits</b></field>",
          "<field custom-converter-id='default-value' custom-converter-param='none'><a>maybeText</a><b>maybeText</b></field>",
          "<field custom-converter-id='source-to-target-pre-defined' custom-converter-param='bean-copy:box'><a>this</a><b>peer</b></field>",
          "<field custom-converter-id='source-to-target-list' custom-converter-param='map-id:brief'><a>peer</a><b>boxes</b></field>",
          "<field custom-converter-id='source-to-target-list'><a>maybeItem</a><b>items</b></field>",
          "<field type='one-way' custom-converter-id='source-to-target-list'><a>text</a><b>texts</b></field>",
          "<field custom-converter-id='nesting' custom-converter-param='brief'><a>peer</a><b>peer</b></field>",
          "<field custom-converter-id='nesting'><a>item</a><b>item</b></field>",
          "<field map-id='brief'><a>boxes</a><b>boxes</b></field>",
          "<field relationship-type='non-cumulative'><a>items</a><b>items</b></field>",
          "<field remove-orphans='true'><a>texts</a><b>texts</b></field>",
          "<field copy-by-reference='true'><a>shapes</a><b>shapes</b></field>",
          "<field type='one-way'><a>item.label</a><b>maybeText</b></field>",
          "<field type='one-way'><a>maybeItem.label</a><b>maybeText</b></field>",
          "<field type='one-way'><a>text</a><b>item.label</b></field>",
          "<field type='one-way'><a>items[0]</a><b>maybeItem</b></field>");

  private static final List<String> ITEM_FIELDS =
      List.of(
          "<field custom-converter-id='recorder' custom-converter-param=''><a>label</a><b>label</b></field>",
          "<field type='one-way' custom-converter-id='constant' custom-converter-param='3'><a>this</a><b>unmapped</b></field>",
          "<field custom-converter-id='default-value' custom-converter-param='none'><a>note</a><b>note</b></field>",
          "<field custom-converter-id='source-to-target-list'><a>next</a><b>children</b></field>",
          "<field relationship-type='non-cumulative'><a>children</a><b>children</b></field>",
          "<field map-id='brief'><a>box</a><b>box</b></field>",
          "<field type='one-way'><a>box.key</a><b>unmapped</b></field>",
          "<field type='one-way'><a>label</a><b>box.maybeText</b></field>",
          "<field-exclude><a>box</a><b>box</b></field-exclude>");

  private Modern() {}

  static String randomFile(long seed) {
    Random random = new Random(seed);
    return mapping(random, Box.class, BoxDto.class, BOX_FIELDS)
        + mapping(random, Item.class, ItemDto.class, ITEM_FIELDS)
        + Stock.mapping(
            Box.class,
            BoxDto.class,
            "map-id='brief' wildcard='false'",
            "<field><a>key</a><b>key</b></field><field><a>item</a><b>item</b></field>"
                + BOX_FIELDS.get(5));
  }

  private static String mapping(Random random, Class<?> a, Class<?> b, List<String> fields) {
    String options =
        Stream.of(" map-null='false'", " map-empty-string='false'", " trim-strings='true'")
            .filter(option -> random.nextInt(4) == 0)
            .collect(Collectors.joining());
    return Stock.mapping(
        a,
        b,
        options,
        fields.stream()
            .filter(field -> random.nextInt(8) == 0)
            .collect(Collectors.joining("\n", "\n", "\n")));
  }
}
