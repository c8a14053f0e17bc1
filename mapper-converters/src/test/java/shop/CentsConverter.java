package shop;

import com.github.dozermapper.core.DozerConverter;
import java.math.BigDecimal;

public class CentsConverter extends DozerConverter<BigDecimal, Long> {
  public CentsConverter() {
    super(BigDecimal.class, Long.class);
  }

  @Override
  public Long convertTo(BigDecimal amount, Long existing) {
    return amount == null ? null : amount.movePointRight(2).longValueExact();
  }

  @Override
  public BigDecimal convertFrom(Long cents, BigDecimal existing) {
    return cents == null ? null : BigDecimal.valueOf(cents, 2);
  }
}
