package dev.levelled.mapper;

/**
 * The way in from Java.
 *
 * <pre>{@code
 * Mapper mapper =
 *     Mappers.builder()
 *         .mappingFiles("classpath:orders.xml")
 *         .bean("head-office", office)
 *         .build();
 * }</pre>
 */
public final class Mappers {
  private Mappers() {}

  /**
   * Starts a mapper that has all the built-in converters.
   *
   * @return a new builder
   */
  public static MapperBuilder builder() {
    return new MapperBuilder();
  }
}
