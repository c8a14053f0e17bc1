package shop.web;

@lombok.Data
public class Login {
  private String name = "Ada";
  private String password = "not-a-real-password";
}
