package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Secrets$Form}. Written by level-tostring.
 */
@Generated
final class Secrets$Form$$Levelled {
  static {
    var type = "shop.Secrets$Form";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "mobile", LevelOfDetail.ALL).secret(0);
    renderer.register();
  }

  private Secrets$Form$$Levelled() {
  }
}
