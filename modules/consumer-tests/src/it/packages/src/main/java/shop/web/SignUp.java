package shop.web;

import lombok.Value;

@Value
public class SignUp {
  String name;
  String password;
}
