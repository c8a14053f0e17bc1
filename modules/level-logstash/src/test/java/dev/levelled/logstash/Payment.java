package dev.levelled.logstash;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;

/** The example of the manual's page on JSON logs. */
@SuppressWarnings("LeakingToString")
@ToLevelledString(
    brief = {"id", "card"},
    medium = "status")
record Payment(long id, @Secret(keepLast = 4) String card, String status) {}
