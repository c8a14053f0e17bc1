package shop;

import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;

@Entity
@Data
@Builder
@NoArgsConstructor
@AllArgsConstructor
@ToLevelledString(brief = {"name", "phone"})
public class Member {
  @Id @GeneratedValue private Long id;
  private String name;
  @Secret private String phone;
  @ManyToOne private Member sponsor;
}
