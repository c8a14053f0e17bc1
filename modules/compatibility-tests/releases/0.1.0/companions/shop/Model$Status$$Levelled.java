package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$Status}. Written by level-tostring.
 */
@Generated
final class Model$Status$$Levelled {
  static {
    var type = "shop.Model$Status";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "code", LevelOfDetail.MEDIUM);
    renderer.register();
  }

  private Model$Status$$Levelled() {
  }
}
