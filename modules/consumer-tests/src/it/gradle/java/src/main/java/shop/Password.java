package shop;

import lombok.ToString;

@ToString
class Password implements Credential {
  String text = "hunter2";
}
