package shop;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.Mappers;

final class App {
  public static void main(String[] args) {
    Mapper mapper =
        Mappers.builder()
            .mappingFiles("classpath:mappings/orders.xml")
            .bean("head-office", new Office("Leeds"))
            .build();
    Invoice invoice = mapper.map(new Order(7, "Ada"), Invoice.class);

    System.out.println(invoice);
    System.out.println("compiled: " + (mapper instanceof CompiledMapper));
  }
}
