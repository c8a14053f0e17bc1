/** Masks and bounds annotated objects in the JSON of logstash-logback-encoder. */
module dev.levelled.logstash {
  requires dev.levelled.logback;
  requires logstash.logback.encoder;
  requires static com.fasterxml.jackson.databind;
  requires static org.jspecify;
  requires static tools.jackson.databind;

  exports dev.levelled.logstash;
}
