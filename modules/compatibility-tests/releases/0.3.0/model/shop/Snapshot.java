package shop;

import dev.levelled.snapshot.MappingSnapshot;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Verifies a snapshot that this release recorded. */
public class Snapshot {
  record Order(long id, String name, BigDecimal total, LocalDate day, Map<String, List<Integer>> sizes) {}

  public static void main(String[] arguments) {
    MappingSnapshot snapshot = MappingSnapshot.of((source, target) -> source).pair(Order.class, Order.class);
    Path file = Path.of("mappings/orders.snapshot");
    if (arguments.length > 0) {
      snapshot.record(file);
    }
    snapshot.verify(file);
    System.out.println("The snapshot holds.");
  }
}
