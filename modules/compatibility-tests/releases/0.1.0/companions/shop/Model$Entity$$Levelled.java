package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$Entity}. Written by level-tostring.
 */
@Generated
final class Model$Entity$$Levelled {
  static {
    var type = "shop.Model$Entity";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "id", LevelOfDetail.BRIEF);
    renderer.field(type, "version", LevelOfDetail.ALL);
    renderer.register();
  }

  private Model$Entity$$Levelled() {
  }
}
