package dev.levelled.slf4j.internal.settings;

/**
 * One row of the volume report: what one logger has rendered of one class.
 *
 * @param type the argument's class, and for a container, that of the first levelled object in it
 * @param cuts the renderings that a limit cut short
 */
public record Volume(String logger, String type, long renderings, long characters, long cuts) {
  Volume plus(Volume more) {
    return new Volume(
        logger, type, renderings + more.renderings, characters + more.characters, cuts + more.cuts);
  }

  /** {@code logger=shop.Till class=shop.Order renderings=2 characters=58 cuts=0}. */
  @Override
  public String toString() {
    return "logger=%s class=%s renderings=%s characters=%s cuts=%s"
        .formatted(logger, type, renderings, characters, cuts);
  }
}
