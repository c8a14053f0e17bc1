/**
 * The decorators that mask and bound annotated objects in logstash-logback-encoder: {@link
 * dev.levelled.logstash.LevelledDecorator} for version 9, and {@link
 * dev.levelled.logstash.LevelledJsonFactoryDecorator} for 8. They change only the encoder's own
 * Jackson, and Jackson's module discovery finds nothing here.
 */
@NullMarked
package dev.levelled.logstash;

import org.jspecify.annotations.NullMarked;
