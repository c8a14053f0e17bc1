package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.String;
import java.lang.invoke.MethodHandles;

/** The renderer of {@code shop.Packages$User}. Written by level-tostring. */
@Generated
final class Packages$User$$Levelled {
  static final String MEMBERS = "id, name, password, roles";

  static {
    String type = "shop.Packages$User";
    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.dataClass(true);
    renderer.inherited("id", LevelOfDetail.BRIEF);
    renderer.field(type, "name", LevelOfDetail.MEDIUM);
    renderer.field(type, "password", LevelOfDetail.MEDIUM).secret(0);
    renderer.field(type, "roles", LevelOfDetail.ALL);
    renderer.register();
  }

  private Packages$User$$Levelled() {}
}
