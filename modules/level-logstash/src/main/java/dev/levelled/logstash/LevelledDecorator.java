package dev.levelled.logstash;

import dev.levelled.logback.internal.LogstashStatements;
import net.logstash.logback.decorate.MapperBuilderDecorator;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;

/**
 * Makes logstash-logback-encoder 9 write annotated objects masked and within their limits, wherever
 * it meets them. Safe on any thread.
 *
 * <pre>{@code
 * <encoder class="net.logstash.logback.encoder.LogstashEncoder">
 *   <decorator class="dev.levelled.logstash.LevelledDecorator"/>
 * </encoder>
 * }</pre>
 *
 * @param <M> the mapper of the encoder's data format
 * @param <B> that mapper's builder
 */
public final class LevelledDecorator<M extends ObjectMapper, B extends MapperBuilder<M, B>>
    implements MapperBuilderDecorator<M, B> {
  /** Called by Logback, or by code that configures an encoder. */
  public LevelledDecorator() {}

  @Override
  public B decorate(B builder) {
    LogstashStatements.enable(EncoderArguments.INSTANCE);
    return builder.addModule(new Jackson3Module());
  }
}
