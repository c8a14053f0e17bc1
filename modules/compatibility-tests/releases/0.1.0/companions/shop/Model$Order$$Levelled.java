package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$Order}. Written by level-tostring.
 */
@Generated
final class Model$Order$$Levelled {
  static {
    var type = "shop.Model$Order";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.inherited("version", LevelOfDetail.BRIEF);
    renderer.field(type, "status", LevelOfDetail.BRIEF);
    renderer.field(type, "customer", LevelOfDetail.MEDIUM);
    renderer.field(type, "card", LevelOfDetail.MEDIUM).secret(4);
    renderer.field(type, "key", LevelOfDetail.ALL).secret(0);
    renderer.field(type, "lines", LevelOfDetail.ALL);
    renderer.method(type, "size", LevelOfDetail.MEDIUM);
    renderer.register();
  }

  private Model$Order$$Levelled() {
  }
}
