package shop;

import java.math.BigDecimal;
import org.dozer.DozerConverter;

public class CentsConverter extends DozerConverter<Integer, BigDecimal> {
  public CentsConverter() {
    super(Integer.class, BigDecimal.class);
  }

  @Override
  public BigDecimal convertTo(Integer cents, BigDecimal old) {
    return cents == null ? null : BigDecimal.valueOf(cents, 2);
  }

  @Override
  public Integer convertFrom(BigDecimal total, Integer old) {
    return total == null ? null : total.movePointRight(2).intValue();
  }
}
