package dev.levelled.benchmarks.mapping;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import lombok.Data;

/** One pair of ten simple fields. */
@SuppressWarnings("NullAway.Init") // JavaBeans are filled through setters.
public final class FlatModel implements Supplier<List<Workload.Call>> {
  @Data
  public static class Product {
    private long id = 4711;
    private String sku = "SKU-4711";
    private String name = "Kettle";
    private String description = "1.7 litres, steel";
    private BigDecimal price = new BigDecimal("24.99");
    private int stock = 310;
    private double weight = 1.2;
    private boolean active = true;
    private Integer rank = 12;
    private Sources.Status status = Sources.Status.OPEN;
  }

  @Data
  public static class ProductDto {
    private long id;
    private String sku;
    private String name;
    private String description;
    private BigDecimal price;
    private int stock;
    private double weight;
    private boolean active;
    private Integer rank;
    private Sources.Status status;
  }

  @Override
  public List<Workload.Call> get() {
    return List.of(new Workload.Call(new Product(), ProductDto.class));
  }
}
