package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$Cart}. Written by level-tostring.
 */
@Generated
final class Model$Cart$$Levelled {
  static {
    var type = "shop.Model$Cart";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.lazyField(type, "total", LevelOfDetail.BRIEF);
    renderer.field(type, "item", LevelOfDetail.ALL);
    renderer.register();
  }

  private Model$Cart$$Levelled() {
  }
}
