package shop;

import java.util.Date;
import java.util.List;

public class Order {
  private Long id;
  private String userName;
  private Integer cents;
  private Date placed;
  private List<String> tags;

  public Long getId() {
    return id;
  }

  public void setId(Long id) {
    this.id = id;
  }

  public String getUserName() {
    return userName;
  }

  public void setUserName(String userName) {
    this.userName = userName;
  }

  public Integer getCents() {
    return cents;
  }

  public void setCents(Integer cents) {
    this.cents = cents;
  }

  public Date getPlaced() {
    return placed;
  }

  public void setPlaced(Date placed) {
    this.placed = placed;
  }

  public List<String> getTags() {
    return tags;
  }

  public void setTags(List<String> tags) {
    this.tags = tags;
  }
}
