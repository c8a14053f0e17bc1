package dev.levelled.snapshot;

import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Set;

/** Beans that Dozer 5 maps with the files under {@code mappings}. */
public final class Shop {
  private Shop() {}

  public enum Status {
    OPEN,
    PAID
  }

  public static class Order {
    private Long id;
    private Status status;
    private Date placed;
    private List<Line> lines;

    public Long getId() {
      return id;
    }

    public void setId(Long id) {
      this.id = id;
    }

    public Status getStatus() {
      return status;
    }

    public void setStatus(Status status) {
      this.status = status;
    }

    public Date getPlaced() {
      return placed;
    }

    public void setPlaced(Date placed) {
      this.placed = placed;
    }

    public List<Line> getLines() {
      return lines;
    }

    public void setLines(List<Line> lines) {
      this.lines = lines;
    }
  }

  public static class Invoice {
    private String number;
    private String status;
    private Calendar placed;
    private Set<Line> lines;

    public String getNumber() {
      return number;
    }

    public void setNumber(String number) {
      this.number = number;
    }

    public String getStatus() {
      return status;
    }

    public void setStatus(String status) {
      this.status = status;
    }

    public Calendar getPlaced() {
      return placed;
    }

    public void setPlaced(Calendar placed) {
      this.placed = placed;
    }

    public Set<Line> getLines() {
      return lines;
    }

    public void setLines(Set<Line> lines) {
      this.lines = lines;
    }
  }

  public static class Line {
    private String name;
    private BigDecimal price;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public BigDecimal getPrice() {
      return price;
    }

    public void setPrice(BigDecimal price) {
      this.price = price;
    }
  }
}
