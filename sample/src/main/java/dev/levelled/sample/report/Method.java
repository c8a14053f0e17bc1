package dev.levelled.sample.report;

import dev.levelled.ToLevelledString;

/** A report's word for an algorithm. */
@ToLevelledString(brief = "title")
public record Method(String title, String complexity) {}
