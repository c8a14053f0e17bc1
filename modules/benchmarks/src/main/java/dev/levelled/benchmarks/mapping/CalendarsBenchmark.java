package dev.levelled.benchmarks.mapping;

import com.github.dozermapper.core.DozerBeanMapperBuilder;
import com.github.dozermapper.core.Mapper;
import dev.levelled.mapper.Mappers;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lombok.Data;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One bean with three calendars, a date, a set and a map, matched by name. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
@SuppressWarnings({"NullAway.Init", "JavaUtilDate"}) // JavaBeans of the kind that Dozer maps.
public class CalendarsBenchmark {
  @Data
  public static class Booking {
    private Calendar made = new GregorianCalendar(2023, Calendar.NOVEMBER, 14, 9, 30);
    private Calendar arrival = new GregorianCalendar(2024, Calendar.MARCH, 1);
    private Calendar departure = new GregorianCalendar(2024, Calendar.MARCH, 8);
    private Date changed = new Date(1_700_000_000_000L);
    private Set<String> guests = new HashSet<>(Set.of("Ada", "Charles", "Mary"));
    private Map<String, String> wishes = new HashMap<>(Map.of("floor", "top", "view", "sea"));
  }

  @Data
  public static class BookingDto {
    private Calendar made;
    private Calendar arrival;
    private Calendar departure;
    private Date changed;
    private Set<String> guests;
    private Map<String, String> wishes;
  }

  private final Booking booking = new Booking();
  private final Mapper dozer = DozerBeanMapperBuilder.create().build();
  private final Mapper levelled = Mappers.builder().build();

  /** A calendar that an application has read once has worked out its fields. */
  @Setup
  public void readTheCalendars() {
    Stream.of(booking.getMade(), booking.getArrival(), booking.getDeparture())
        .forEach(calendar -> calendar.get(Calendar.YEAR));
  }

  @TearDown
  public void check() {
    Agreement.require(dozer(), levelled(), byHand());
  }

  @Benchmark
  public BookingDto dozer() {
    return dozer.map(booking, BookingDto.class);
  }

  @Benchmark
  public BookingDto levelled() {
    return levelled.map(booking, BookingDto.class);
  }

  @Benchmark
  public BookingDto byHand() {
    BookingDto target = new BookingDto();
    target.setMade((Calendar) booking.getMade().clone());
    target.setArrival((Calendar) booking.getArrival().clone());
    target.setDeparture((Calendar) booking.getDeparture().clone());
    target.setChanged(new Date(booking.getChanged().getTime()));
    target.setGuests(new HashSet<>(booking.getGuests()));
    target.setWishes(new HashMap<>(booking.getWishes()));
    return target;
  }
}
