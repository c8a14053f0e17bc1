package shop;

import dev.levelled.snapshot.MappingSnapshot;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MappingsTest {
  @Test
  void resultsStayTheSame() {
    var mapper = App.mapper();
    MappingSnapshot snapshot = MappingSnapshot.of(mapper::map).pairsIn("classpath*:dozer*.xml");
    Path file = Path.of("src/test/resources/mappings.snapshot");
    if (Boolean.getBoolean("record")) {
      snapshot.record(file);
    }
    snapshot.verify(file);
  }
}
