package dev.levelled.logstash;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.levelled.logback.internal.LogstashStatements;
import net.logstash.logback.decorate.JsonFactoryDecorator;

/**
 * Makes logstash-logback-encoder 8 write annotated objects masked and within their limits, wherever
 * it meets them. Among several decorators, it belongs last. Safe on any thread.
 *
 * <pre>{@code
 * <encoder class="net.logstash.logback.encoder.LogstashEncoder">
 *   <jsonFactoryDecorator class="dev.levelled.logstash.LevelledJsonFactoryDecorator"/>
 * </encoder>
 * }</pre>
 */
public final class LevelledJsonFactoryDecorator implements JsonFactoryDecorator {
  /** Called by Logback, or by code that configures an encoder. */
  public LevelledJsonFactoryDecorator() {}

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if an earlier decorator has left the factory without a mapper
   */
  @Override
  public JsonFactory decorate(JsonFactory factory) {
    if (!(factory.getCodec() instanceof ObjectMapper mapper)) {
      throw new IllegalStateException(
          "The encoder's JsonFactory has no ObjectMapper, so Levelled cannot mask what it writes."
              + " Have the decorator that replaces the factory call setCodec with one.");
    }
    LogstashStatements.enable(EncoderArguments.INSTANCE);
    // An earlier decorator may have put in the application's own mapper, which must not change.
    return factory.copy().setCodec(mapper.copy().registerModule(new Jackson2Module()));
  }
}
