package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Secrets$Member}. Written by level-tostring.
 */
@Generated
final class Secrets$Member$$Levelled {
  static {
    var type = "shop.Secrets$Member";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "id", LevelOfDetail.BRIEF);
    renderer.field(type, "email", LevelOfDetail.MEDIUM).secret(0);
    renderer.field(type, "note", LevelOfDetail.ALL);
    renderer.field(type, "headers", LevelOfDetail.ALL);
    renderer.register();
  }

  private Secrets$Member$$Levelled() {
  }
}
