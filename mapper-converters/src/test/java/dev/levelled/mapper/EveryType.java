package dev.levelled.mapper;

import com.github.dozermapper.core.Mapper;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import lombok.AllArgsConstructor;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;

/** A field of each number and date type, and a mapper that puts any value into a chosen one. */
@Getter
@Setter
public class EveryType {
  /** The source: a value of any class. */
  @Data
  @AllArgsConstructor
  public static class Given {
    private Object value;
  }

  /** A date class of an application's own. */
  @SuppressWarnings("JavaUtilDate")
  public static class OwnDate extends Date {
    private static final long serialVersionUID = 1;

    public OwnDate(long millis) {
      super(millis);
    }
  }

  private Byte tiny;
  private Short small;
  private Integer count;
  private Long large;
  private Float single;
  private Double real;
  private BigInteger whole;
  private BigDecimal decimal;
  private int primitiveCount;
  private long primitiveLarge;
  private Boolean flag;
  private Character letter;
  private String text;
  private StringBuilder builder;
  private Class<?> type;
  private Fixtures.Channel channel;
  private Date date;
  private OwnDate ownDate;
  private java.sql.Date sqlDate;
  private Time sqlTime;
  private Timestamp timestamp;
  private Calendar calendar;
  private GregorianCalendar gregorian;
  private XMLGregorianCalendar xml;
  private Instant instant;
  private LocalDate day;
  private LocalTime time;
  private LocalDateTime local;
  private OffsetDateTime offset;
  private OffsetTime offsetTime;
  private ZonedDateTime zoned;
  private Year year;
  private YearMonth month;
  private MonthDay monthDay;

  static List<Field> fields() {
    return Stream.of(EveryType.class.getDeclaredFields())
        .filter(field -> !field.isSynthetic())
        .toList();
  }

  /** A file that has a map-id for each field. The date format may be null. */
  static String file(String dateFormat) {
    String options = dateFormat == null ? "" : " date-format=\"" + dateFormat + "\"";
    return Xml.mappings(
        fields().stream()
            .map(Field::getName)
            .map(
                name ->
                    Xml.mapping(
                        "type='one-way' wildcard='false' map-id='" + name + "'" + options,
                        Given.class,
                        EveryType.class,
                        Xml.field("value", name)))
            .toArray(String[]::new));
  }

  static Mapper mapper(String dateFormat) {
    return Mappers.builder().xmlMapping(Xml.stream(file(dateFormat))).build();
  }

  /** What the value becomes in the field of that class. */
  static Object convert(Mapper mapper, Object value, Class<?> target) {
    Field field =
        fields().stream().filter(each -> each.getType() == target).findAny().orElseThrow();
    try {
      return field.get(mapper.map(new Given(value), EveryType.class, field.getName()));
    } catch (IllegalAccessException e) {
      throw new LinkageError("A class can read its own fields", e);
    }
  }
}
