package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.spi.Generated;
import dev.levelled.spi.Renderer;
import java.lang.String;
import java.lang.invoke.MethodHandles;

/** The renderer of {@code shop.Packages$Stored}. Written by level-tostring. */
@Generated
final class Packages$Stored$$Levelled {
  static final String MEMBERS = "id, new";

  static {
    String type = "shop.Packages$Stored";
    Renderer renderer = Renderer.of(MethodHandles.lookup(), type);
    renderer.dataClass(false);
    renderer.namesSubclasses();
    renderer.field(type, "id", LevelOfDetail.BRIEF);
    renderer.property(type, "isNew", "new", LevelOfDetail.MEDIUM);
    renderer.register();
  }

  private Packages$Stored$$Levelled() {}
}
