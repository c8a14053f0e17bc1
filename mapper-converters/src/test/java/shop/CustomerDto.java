package shop;

import lombok.Data;

@Data
public class CustomerDto {
  private String name;
  private String email;
}
