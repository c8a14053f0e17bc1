package dev.levelled.sample.report;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import lombok.Value;

/** Who issues the reports: a Spring bean, which the mapping puts into each of them. */
@Value
@ToLevelledString(brief = "name", medium = "account")
public class Publisher {
  String name;

  @Secret(keepLast = 4)
  String account;
}
