package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.invoke.MethodHandles;

/**
 * The renderer of {@code shop.Model$VendorPayment}. Written by level-tostring.
 */
@Generated
final class Model$VendorPaymentFields$$Levelled {
  static {
    var type = "shop.Model$VendorPayment";
    var renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.field(type, "id", LevelOfDetail.BRIEF);
    renderer.field(type, "card", LevelOfDetail.ALL).secret(4);
    renderer.register();
  }

  private Model$VendorPaymentFields$$Levelled() {
  }
}
