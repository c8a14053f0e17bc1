package dev.levelled.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Mappers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lombok.Data;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stock Dozer leaves the source's types in these containers, to fail at some later cast. */
class NestedGenericsTest {
  @Data
  public static class Item {
    private String name = "tea";
  }

  @Data
  public static class ItemDto {
    private String name;
  }

  public static class Tree extends HashMap<String, Tree> {
    private static final long serialVersionUID = 1;
  }

  @Data
  public static class Shelf {
    private Map<String, Item> byCode;
    private Map<String, Integer> counts;
    private Map<String, List<Item>> byRow;
    private List<List<Item>> grid;
    private List<Map<String, Item>> pages;
    private Tree tree;
  }

  @Data
  public static class ShelfDto {
    private Map<String, ItemDto> byCode;
    private Map<Integer, Long> counts;
    private Map<String, Set<ItemDto>> byRow;
    private List<List<ItemDto>> grid;
    private List<Map<String, ItemDto>> pages;
    private Tree tree;
  }

  @ParameterizedTest(name = "compiled: {0}")
  @ValueSource(booleans = {false, true})
  void keysValuesAndInnerElementsGetTheirDeclaredTypes(boolean compiled) {
    Mapper mapper = Mappers.builder().compile(compiled).build();
    Item item = new Item();
    Shelf shelf = new Shelf();
    shelf.setByCode(new HashMap<>(Map.of("t", item)));
    shelf.setCounts(new HashMap<>(Map.of("1", 2)));
    shelf.setByRow(new HashMap<>(Map.of("top", List.of(item))));
    shelf.setGrid(new ArrayList<>(List.of(List.of(item))));
    shelf.setPages(List.of(Map.of("t", item)));
    ItemDto expected = new ItemDto();
    expected.setName("tea");

    ShelfDto dto = mapper.map(shelf, ShelfDto.class);

    assertThat(dto.getByCode()).isEqualTo(Map.of("t", expected));
    assertThat(dto.getCounts()).isEqualTo(Map.of(1, 2L));
    assertThat(dto.getByRow()).isEqualTo(Map.of("top", Set.of(expected)));
    assertThat(dto.getGrid()).isEqualTo(List.of(List.of(expected)));
    assertThat(dto.getPages()).isEqualTo(List.of(Map.of("t", expected)));
    assertThat(dto.getGrid().get(0).get(0)).isSameAs(dto.getByCode().get("t"));
    assertThat(mapper.map(dto, Shelf.class)).isEqualTo(shelf);
  }
}
