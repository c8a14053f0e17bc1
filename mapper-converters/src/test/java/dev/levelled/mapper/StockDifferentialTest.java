package dev.levelled.mapper;

import static dev.levelled.mapper.Xml.field;
import static dev.levelled.mapper.Xml.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.CustomConverter;
import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.fieldmap.FieldMap;
import dev.levelled.mapper.internal.conversion.Containers;
import dev.levelled.mapper.internal.introspection.Types;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.AllArgsConstructor;
import lombok.Getter;
import lombok.NoArgsConstructor;
import lombok.Setter;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mappings that work on stock Dozer keep their results, and its failures stay the same. */
@SuppressWarnings("JavaUtilDate")
class StockDifferentialTest {
  @TempDir Path folder;

  @Getter
  @Setter
  public static class Item {
    private String code;
    private String count;
    private BigDecimal price;
    private Fixtures.Channel channel;
    private Date created;
    private Item related;
  }

  @Getter
  @Setter
  public static class Gift extends Item {
    private String message;
  }

  @Getter
  @Setter
  public static class ItemDto {
    private String sku = "unset";
    private int count;
    private Double price;
    private String channel;
    private LocalDate created;
    private ItemDto related;
  }

  @Getter
  @Setter
  public static class GiftDto extends ItemDto {
    private String message;
  }

  @Getter
  @Setter
  public static class Basket {
    private String note;
    private Date placed;
    private Item main;
    private Item other;
    private List<Item> items;
    private Item[] spare;
    private Set<String> tags;
    private int[] sizes;
    private Map<String, Item> byCode;
    private Map<String, Object> extra;
    private String hidden;
  }

  @Getter
  @Setter
  public static class BasketDto {
    private String note = "unset";
    private String placed;
    private String mainCode;
    private String firstCode;
    private String colour;
    private String loud;
    private ItemDto main = new ItemDto();
    private ItemDto other;
    private Item same;
    private List<ItemDto> items = new ArrayList<>();
    private List<ItemDto> spare;
    private List<String> tags = new ArrayList<>(List.of("a", "z"));
    private long[] sizes;
    private Map<String, Object> byCode;
    private Map<String, Object> extra;
    private Sealed sealed;
    private final List<String> labels = new ArrayList<>();

    @Getter(lombok.AccessLevel.NONE)
    @Setter(lombok.AccessLevel.NONE)
    String hidden;
  }

  /** Has a constructor for its values, but the mapping fills its field directly. */
  @Getter
  @AllArgsConstructor
  @NoArgsConstructor
  public static class Sealed {
    private String code;
    private int stock = 7;
  }

  public static class Loud implements CustomConverter {
    @Override
    public Object convert(Object existing, Object value, Class<?> target, Class<?> source) {
      return existing + "/" + value + "/" + target.getSimpleName();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void randomOptionsAndGraphsGiveTheSameValuesClassesSharingAndEvents(int seed) {
    Random random = new Random(seed * 7919L);
    String file = Xml.save(folder, mappings(random));
    List<String> stockEvents = new ArrayList<>();
    List<String> ourEvents = new ArrayList<>();
    Mapper stock =
        DozerBeanMapperBuilder.create()
            .withMappingFiles(file)
            .withEventListener(recorder(stockEvents))
            .build();
    Mapper ours = Mappers.builder().mappingFiles(file).eventListener(recorder(ourEvents)).build();
    int mapped = 0;
    for (int round = 0; round < 30; round++) {
      Basket basket = basket(random);
      Function<Mapper, Object> work =
          mapper -> {
            BasketDto twice = mapper.map(basket, BasketDto.class);
            mapper.map(basket, twice);
            return List.of(
                mapper.map(basket, BasketDto.class),
                twice,
                mapper.map(basket, Basket.class),
                mapper.map(twice, Basket.class));
          };
      String expected = outcome(stock, work);

      assertThat(outcome(ours, work)).isEqualTo(expected);
      assertThat(ourEvents).isEqualTo(stockEvents);
      mapped += expected.startsWith("threw") ? 0 : 1;
      ourEvents.clear();
      stockEvents.clear();
    }
    assertThat(mapped).isGreaterThan(15);
  }

  private static String mappings(Random random) {
    Supplier<String> options =
        () ->
            "map-null='%s' map-empty-string='%s' trim-strings='%s' stop-on-errors='%s'"
                .formatted(
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextBoolean(),
                    random.nextInt(4) > 0);
    String merging =
        "relationship-type='%s' remove-orphans='%s'"
            .formatted(pick(random, "cumulative", "non-cumulative"), random.nextBoolean());
    String hints =
        "</b><a-hint>%s,%s</a-hint><b-hint>%s,%s</b-hint>"
            .formatted(
                Item.class.getName(),
                Gift.class.getName(),
                ItemDto.class.getName(),
                GiftDto.class.getName());
    String oneWay = "type='one-way'";
    return mapping(
            options.get(),
            Item.class,
            ItemDto.class,
            field("code", "sku"),
            field(oneWay, "created", "created"))
        + mapping(
            "map-id='brief' wildcard='false'", Item.class, ItemDto.class, field("code", "sku"))
        + mapping(
            oneWay,
            Item.class,
            Sealed.class,
            "<field><a>code</a><b is-accessible='true'>code</b></field>")
        + mapping(
            options.get(),
            Basket.class,
            BasketDto.class,
            "<field><a>placed</a><b date-format='yyyy-MM-dd'>placed</b></field>",
            "<field><a>hidden</a><b is-accessible='true'>hidden</b></field>",
            "<field type='one-way'><a key='colour'>extra</a><b>colour</b></field>",
            field("main.code", "mainCode"),
            field("main", "main"),
            field(oneWay, "items[0].code", "firstCode"),
            field("map-id='brief'", "other", "other"),
            field(oneWay + " copy-by-reference='true'", "main", "same"),
            field(oneWay, "main", "sealed"),
            field(oneWay + " custom-converter='" + Loud.class.getName() + "'", "note", "loud"),
            field("note", "note"),
            field("items", "items").replace("</b>", hints),
            field(merging, "tags", "tags"),
            field(oneWay, "tags", "labels")
                .replace("</b>", "</b><b-hint>java.lang.String</b-hint>"),
            random.nextBoolean() ? Xml.exclude("sizes") : "");
  }

  private static Basket basket(Random random) {
    // Stock Dozer picks at random between two results that fit, so no item gets two: the one that
    // is mapped into an existing bean and the one that is mapped as a subclass are not shared.
    List<Item> shared = Stream.generate(Item::new).limit(1 + random.nextInt(4)).toList();
    Item main = random.nextBoolean() ? new Item() : new Gift();
    List<Item> items = Stream.concat(Stream.of(new Gift()), shared.stream()).toList();
    Supplier<Item> any = () -> shared.get(random.nextInt(shared.size()));
    Supplier<String> text = () -> pick(random, null, "", " a ", "b");
    for (Item item : Stream.concat(Stream.of(main), items.stream()).toList()) {
      item.setCode(text.get());
      item.setCount(random.nextInt(25) == 0 ? "many" : pick(random, null, "", "3"));
      item.setPrice(pick(random, null, new BigDecimal("1.50")));
      item.setChannel(pick(random, null, Fixtures.Channel.WEB));
      item.setCreated(pick(random, null, new Date(random.nextInt())));
      item.setRelated(pick(random, null, any.get()));
    }
    Basket basket = new Basket();
    basket.setNote(text.get());
    basket.setHidden(text.get());
    basket.setPlaced(pick(random, null, new Date(0)));
    basket.setMain(pick(random, null, main));
    basket.setOther(pick(random, null, any.get()));
    basket.setItems(pick(random, null, items, new ArrayList<>(List.of(any.get(), any.get()))));
    basket.setSpare(pick(random, null, new Item[] {any.get()}));
    basket.setTags(pick(random, Set.of(), new TreeSet<>(List.of("a", " b"))));
    basket.setSizes(pick(random, null, new int[] {1, 2}));
    basket.setByCode(pick(random, null, new TreeMap<>(Map.of("k", any.get()))));
    basket.setExtra(pick(random, null, new HashMap<>(Map.of("colour", "red", "size", 2))));
    return basket;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static EventListener recorder(List<String> events) {
    return (EventListener)
        java.lang.reflect.Proxy.newProxyInstance(
            EventListener.class.getClassLoader(),
            new Class<?>[] {EventListener.class},
            (proxy, method, arguments) -> {
              FieldMap field = ((Event) arguments[0]).getFieldMap();
              events.add(method.getName() + (field == null ? "" : field.getDestFieldName()));
              return null;
            });
  }

  private static String outcome(Mapper mapper, Function<Mapper, Object> work) {
    try {
      return describe(work.apply(mapper), new IdentityHashMap<>());
    } catch (RuntimeException e) {
      return "threw " + e.toString().replaceFirst("Cannot map [^:]+: ", "");
    }
  }

  /** Text that shows every value, every class, and which objects are the same. */
  private static String describe(Object value, IdentityHashMap<Object, Integer> seen) {
    if (value == null) {
      return "null";
    }
    String type = value.getClass().getSimpleName();
    if (value instanceof Map<?, ?> map) {
      return type + map.keySet() + describe(new ArrayList<>(map.values()), seen);
    }
    if (Types.isContainer(value.getClass())) {
      return type + Containers.elements(value).stream().map(each -> describe(each, seen)).toList();
    }
    if (Types.isJdk(value.getClass()) || value instanceof Enum<?>) {
      return type + ":" + value;
    }
    Integer earlier = seen.putIfAbsent(value, seen.size());
    if (earlier != null) {
      return "#" + earlier;
    }
    StringJoiner fields = new StringJoiner(", ", type + "(", ")\n");
    for (Field field : FieldUtils.getAllFieldsList(value.getClass())) {
      try {
        fields.add(
            field.getName() + "=" + describe(FieldUtils.readField(field, value, true), seen));
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
    return fields.toString();
  }
}
