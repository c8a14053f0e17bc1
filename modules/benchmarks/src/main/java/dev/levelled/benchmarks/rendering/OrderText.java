package dev.levelled.benchmarks.rendering;

import static dev.levelled.LevelOfDetail.ALL;

import dev.levelled.Levelled;
import dev.levelled.benchmarks.model.Order;
import dev.levelled.benchmarks.model.Orders;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.builder.RecursiveToStringStyle;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The whole text of the usual order. All but commons-lang3 give the same text. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
public class OrderText {
  private final Order order = Orders.usual();
  private final StringBuilder buffer = new StringBuilder();
  private final ToStringStyle style = new ModelStyle();

  @Setup
  public void checkTexts() {
    SameText.check(lombok(), levelled(), levelledAppendTo().toString(), byHand().toString());
  }

  @Benchmark
  public String lombok() {
    return order.toString();
  }

  @Benchmark
  public String commonsLang() {
    return ToStringBuilder.reflectionToString(order, style);
  }

  @Benchmark
  public StringBuilder byHand() {
    buffer.setLength(0);
    return ByHand.append(buffer, order);
  }

  @Benchmark
  public String levelled() {
    return Levelled.toString(order, ALL);
  }

  @Benchmark
  public StringBuilder levelledAppendTo() {
    buffer.setLength(0);
    Levelled.appendTo(buffer, order, ALL);
    return buffer;
  }

  /** Reflects on the model's own classes, as the JDK's are closed to it. */
  private static final class ModelStyle extends RecursiveToStringStyle {
    private static final long serialVersionUID = 1;

    ModelStyle() {
      setUseShortClassName(true);
      setUseIdentityHashCode(false);
    }

    @Override
    protected boolean accept(Class<?> type) {
      return !type.isEnum() && type.getPackageName().equals(Order.class.getPackageName());
    }
  }
}
