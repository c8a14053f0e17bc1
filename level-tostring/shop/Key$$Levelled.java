package shop;

import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.String;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Key}. Written by level-tostring.
 */
@Generated
final class Key$$Levelled {
  static {
    String type = "shop.Key";
    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.replacesToString();
    renderer.register();
  }

  private Key$$Levelled() {
  }
}
