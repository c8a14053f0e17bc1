package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerConverter;
import java.math.BigDecimal;

/** An application's own converter, written as Dozer's manual suggests. */
final class CentsConverter extends DozerConverter<BigDecimal, Long> {
  CentsConverter() {
    super(BigDecimal.class, Long.class);
  }

  @Override
  public Long convertTo(BigDecimal amount, Long existing) {
    return amount.movePointRight(2).longValueExact();
  }

  @Override
  public BigDecimal convertFrom(Long cents, BigDecimal existing) {
    return BigDecimal.valueOf(cents, 2);
  }
}
