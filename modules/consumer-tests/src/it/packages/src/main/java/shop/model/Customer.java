package shop.model;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import lombok.Getter;
import lombok.Setter;
import lombok.ToString;

@Entity
@Getter
@Setter
@ToString(callSuper = true)
public class Customer extends Stored {
  private String name;
  private String password;

  @OneToMany(mappedBy = "customer", cascade = CascadeType.ALL)
  private List<Purchase> purchases = new ArrayList<>();
}
