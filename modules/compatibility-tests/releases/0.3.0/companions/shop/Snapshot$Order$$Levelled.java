package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.String;
import java.lang.invoke.MethodHandles;

/** The renderer of {@code shop.Snapshot$Order}. Written by level-tostring. */
@Generated
final class Snapshot$Order$$Levelled {
  static final String MEMBERS = "id, name, total, day, sizes";

  static {
    String type = "shop.Snapshot$Order";
    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.dataClass(false);
    renderer.field(type, "id", LevelOfDetail.BRIEF);
    renderer.field(type, "name", LevelOfDetail.MEDIUM);
    renderer.field(type, "total", LevelOfDetail.MEDIUM);
    renderer.field(type, "day", LevelOfDetail.MEDIUM);
    renderer.field(type, "sizes", LevelOfDetail.ALL);
    renderer.register();
  }

  private Snapshot$Order$$Levelled() {}
}
