package dev.levelled.logstash;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;

/** Jackson would write its secret, by the getter, and so would its {@code toString()}. */
@SuppressWarnings("LeakingToString")
@ToLevelledString(brief = "id", medium = "phone")
public class Member {
  static final String PHONE = "5550100123";

  int id = 11;

  @Secret(keepLast = 2)
  final String phone = PHONE;

  public Member() {}

  public int getId() {
    return id;
  }

  public String getPhone() {
    return phone;
  }

  @Override
  public String toString() {
    return "LEAK " + PHONE;
  }
}
