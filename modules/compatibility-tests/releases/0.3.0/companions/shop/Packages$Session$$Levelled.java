package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.String;
import java.lang.invoke.MethodHandles;

/** The renderer of {@code shop.Packages$Session}. Written by level-tostring. */
@Generated
final class Packages$Session$$Levelled {
  static final String MEMBERS = "user, accessToken";

  static {
    String type = "shop.Packages$Session";
    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.dataClass(false);
    renderer.field(type, "user", LevelOfDetail.BRIEF);
    renderer.field(type, "accessToken", LevelOfDetail.BRIEF).secret(0);
    renderer.register();
  }

  private Packages$Session$$Levelled() {}
}
