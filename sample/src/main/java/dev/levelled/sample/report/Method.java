package dev.levelled.sample.report;

import dev.levelled.ToLevelledString;

/** An algorithm, as a report describes it. */
@ToLevelledString(brief = "title")
public record Method(String title, String complexity) {}
