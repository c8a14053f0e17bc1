package dev.levelled.mapper.woven;

import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Mappers;
import jakarta.persistence.Basic;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;

/** Entities for a provider to rewrite, and the calls to make once it has. */
public final class Shop {
  private Shop() {}

  @Getter
  @Setter
  @Entity(name = "Owner")
  public static class Owner {
    @Id private long id;
    private String name;
  }

  @Getter
  @Setter
  @Entity(name = "Basket")
  public static class Basket {
    @Id private long id;

    @Basic(fetch = FetchType.LAZY)
    private String note;

    @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.ALL)
    private Owner owner;

    @ElementCollection private Map<String, Integer> counts = new HashMap<>();
    @ElementCollection private List<String> lines = new ArrayList<>();
  }

  @Data
  public static class OwnerDto {
    private String name;
  }

  @Data
  public static class BasketDto {
    private String note;
    private OwnerDto owner;
    private Map<String, Integer> counts;
    private List<String> lines;
  }

  /** What a reference to a saved basket maps to, by its getters and then by its fields. */
  public static List<String> mapReferences(EntityManagerFactory factory) {
    save(factory);
    List<String> results = new ArrayList<>();
    for (Mapper mapper : List.of(Mappers.builder().build(), byFields())) {
      try (EntityManager manager = factory.createEntityManager()) {
        BasketDto dto = mapper.map(manager.getReference(Basket.class, 1L), BasketDto.class);
        results.add(
            dto
                + " in "
                + dto.getCounts().getClass().getPackageName()
                + " and "
                + dto.getLines().getClass().getPackageName());
        Basket copy = mapper.map(manager.getReference(Basket.class, 1L), Basket.class);
        results.add(
            new TreeSet<>(((Map<?, ?>) mapper.map(copy, HashMap.class)).keySet())
                + " "
                + manager.contains(copy));
      }
    }
    return results;
  }

  private static Mapper byFields() {
    String mapping =
        "<mapping type='one-way'><class-a is-accessible='true'>%s</class-a><class-b is-accessible='true'>%s</class-b></mapping>";
    String xml =
        "<mappings>"
            + mapping.formatted(Basket.class.getName(), BasketDto.class.getName())
            + mapping.formatted(Basket.class.getName(), Basket.class.getName())
            + mapping.formatted(Owner.class.getName(), OwnerDto.class.getName())
            + "</mappings>";
    return Mappers.builder()
        .xmlMapping(() -> new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
        .build();
  }

  private static void save(EntityManagerFactory factory) {
    Basket basket = new Basket();
    basket.setId(1);
    basket.setNote("fragile");
    basket.setOwner(new Owner());
    basket.getOwner().setName("Ada");
    basket.getCounts().put("tea", 3);
    basket.getLines().add("tea");
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      manager.persist(basket);
      manager.getTransaction().commit();
    }
  }
}
