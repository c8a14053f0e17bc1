package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$Customer}. Written by level-tostring.
 */
@Generated
final class Model$Customer$$Levelled {
  static {
    var type = "shop.Model$Customer";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "name", LevelOfDetail.BRIEF);
    renderer.field(type, "phone", LevelOfDetail.ALL).secret(0);
    renderer.register();
  }

  private Model$Customer$$Levelled() {
  }
}
