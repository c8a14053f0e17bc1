package dev.levelled.compiler.differential;

import jakarta.xml.bind.JAXBElement;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills beans with seeded random values: nulls, shared beans, cycles and subclasses among them. */
@SuppressWarnings({"JavaUtilDate", "JdkObsolete"}) // Old applications have them.
final class Graphs {
  private final Random random;
  private final List<Object> beans = new ArrayList<>();
  private final boolean cyclic;
  private int budget;

  Graphs(long seed, int size) {
    random = new Random(seed);
    cyclic = random.nextInt(3) > 0;
    budget = size;
  }

  <T> T bean(Class<T> type) {
    try {
      if (type.isRecord()) {
        return record(type);
      }
      Constructor<T> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      T bean = constructor.newInstance();
      if (cyclic) {
        beans.add(bean);
      }
      for (Field field : Snapshot.fieldsOf(type)) {
        if (!Modifier.isFinal(field.getModifiers())) {
          field.set(bean, value(field.getGenericType(), field.getName()));
        }
      }
      if (!cyclic) {
        beans.add(bean);
      }
      return bean;
    } catch (InvocationTargetException refused) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A map with some of the names of a {@link Stamp}'s properties, and some others. */
  Map<String, Object> entries() {
    Map<String, Object> entries = new LinkedHashMap<>();
    entries.put(pick("key", "key", "id"), pick(7, 8L, "9", null));
    entries.put(pick("label", "label", "k1"), pick("text", " padded ", "", 3, null));
    return entries;
  }

  private <T> T record(Class<T> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    Object[] arguments =
        Arrays.stream(components)
            .map(each -> value(each.getGenericType(), each.getName()))
            .toArray();
    T record =
        type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
            .newInstance(arguments);
    beans.add(record);
    return record;
  }

  private Object value(Type generic, String name) {
    if (generic instanceof WildcardType && name.startsWith("loose")) {
      Class<?> hinted = name.equals("looseParts") ? Left.Part.class : Right.Part.class;
      return bean(hinted);
    }
    if (generic instanceof WildcardType) {
      return new Left
          .Part(); // Dozer would give all elements the class of the first, even of a null.
    }
    Class<?> type = raw(generic);
    if (!type.isPrimitive() && random.nextInt(6) == 0) {
      return null;
    }
    if (type.isArray()) {
      List<Object> elements = elements(type.componentType(), name);
      Object array = Array.newInstance(type.componentType(), elements.size());
      IntStream.range(0, elements.size()).forEach(i -> Array.set(array, i, elements.get(i)));
      return array;
    }
    if (generic instanceof ParameterizedType parameterized) {
      Type[] arguments = parameterized.getActualTypeArguments();
      return container(type, arguments[arguments.length - 1], name);
    }
    if (type.isEnum()) {
      return pick(type.getEnumConstants());
    }
    return type.getName().startsWith("dev.levelled")
        ? reference(type)
        : scalar(MethodType.methodType(type).wrap().returnType(), name);
  }

  private Object container(Class<?> type, Type element, String name) {
    if (type == Optional.class) {
      return Optional.ofNullable(value(element, name));
    }
    if (type == JAXBElement.class) {
      return element == Stamp.class
          ? new ObjectFactory().createRightStampElement(bean(Stamp.class))
          : new ObjectFactory().createRightTextElement(pick("a", " b "));
    }
    if (type == Map.class && element == Object.class) {
      return entries();
    }
    List<Object> elements = elements(element, name);
    if (type == Map.class) {
      Map<String, Object> map =
          pick(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<String, Object>());
      elements.forEach(each -> map.put("k" + random.nextInt(5), each));
      return random.nextInt(90) == 0 ? Collections.unmodifiableMap(map) : map;
    }
    if (type == SortedSet.class) {
      elements.removeIf(Objects::isNull);
      return new TreeSet<>(elements);
    }
    if (type == Set.class || (type == Collection.class && random.nextBoolean())) {
      return new LinkedHashSet<>(elements);
    }
    return pick(
        elements, elements, new LinkedList<>(elements), new CopyOnWriteArrayList<>(elements));
  }

  private List<Object> elements(Type type, String name) {
    int size = random.nextInt(90) == 0 ? 36 : random.nextInt(4);
    // A null element often crashes Dozer, and then the request has no answer to compare with.
    boolean withNulls = random.nextInt(3) == 0;
    return Stream.generate(() -> value(type, name))
        .limit(size)
        .filter(element -> withNulls || element != null)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Object reference(Class<?> type) {
    List<Object> earlier = beans.stream().filter(type::isInstance).toList();
    // Dozer maps a shared source twice into JAXB elements, and only once into "this".
    if (type == Stamp.class || type.getSimpleName().equals("Hidden")) {
      return budget-- > 0 ? bean(type) : null;
    }
    if (budget <= 0 || random.nextInt(3) == 0) {
      return earlier.isEmpty() ? null : earlier.get(random.nextInt(earlier.size()));
    }
    budget--;
    if (type.isSealed()) {
      return bean(pick(type.getPermittedSubclasses()));
    }
    if (!type.isRecord()
        && Arrays.stream(type.getDeclaredConstructors())
            .noneMatch(each -> each.getParameterCount() == 0)) {
      return null;
    }
    Class<?> special =
        type == Left.Part.class
            ? Left.SpecialPart.class
            : type == Right.Part.class ? Right.SpecialPart.class : type;
    Class<?> chosen = random.nextInt(3) == 0 ? special : type;
    return bean(chosen);
  }

  private Object scalar(Class<?> type, String name) {
    // Now and then too big for the other side's type.
    long number =
        name.equals("key")
            ? random.nextInt(12)
            : random.nextInt(40) == 0 ? random.nextInt() : random.nextInt(130) - 4;
    Instant instant = Instant.ofEpochMilli(1_000_000_000_000L + random.nextInt() * 100L);
    return switch (type.getSimpleName()) {
      case "Boolean" -> random.nextBoolean();
      case "Byte" -> (byte) number;
      case "Short" -> (short) number;
      case "Integer" -> (int) number;
      case "Long" -> number;
      case "Float" -> number / 10f;
      case "Double" -> number / 10d;
      case "Character" -> (char) ('0' + random.nextInt(200));
      case "BigDecimal" -> BigDecimal.valueOf(number, random.nextInt(3));
      case "BigInteger" -> BigInteger.valueOf(number);
      case "String" -> text(name, number);
      case "Date" -> pick(Date.from(instant), Date.from(instant), Timestamp.from(instant));
      case "Timestamp" -> Timestamp.from(instant.plusNanos(5));
      case "Calendar" -> calendar(instant);
      case "LocalDate" -> LocalDate.ofInstant(instant, ZoneOffset.UTC);
      case "LocalDateTime" -> LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
      case "Instant" -> instant;
      case "Duration" -> Duration.ofSeconds(number);
      case "UUID" -> new UUID(number, number);
      default -> throw new IllegalArgumentException("No random values of " + type);
    };
  }

  private Calendar calendar(Instant instant) {
    if (random.nextInt(3) == 0) {
      return GregorianCalendar.from(instant.atZone(ZoneOffset.ofHours(2)));
    }
    Calendar calendar = new GregorianCalendar(TimeZone.getTimeZone(pick("UTC", "Asia/Kolkata")));
    calendar.setTimeInMillis(instant.toEpochMilli());
    calendar.setLenient(random.nextInt(4) > 0);
    calendar.setFirstDayOfWeek(pick(calendar.getFirstDayOfWeek(), Calendar.SATURDAY));
    return calendar;
  }

  private String text(String name, long number) {
    if (name.equals("nestedTexts") || name.equals("textsMap")) {
      return pick("a", " b "); // Dozer loses an empty text in an inner list.
    }
    if (random.nextInt(150) == 0) {
      return pick("nonsense", " ");
    }
    if (name.startsWith("digits") || name.equals("huge") || name.equals("extra")) {
      return random.nextInt(30) == 0 ? "" : pick("" + number, " " + number + " ");
    }
    if (name.equals("colourName")) {
      return pick("RED", "GREEN", "BLUE", "");
    }
    return name.equals("dateText")
        ? pick("2020-01-02", "1999-12-31", "")
        : pick("", "  ", " padded ", "a", "b", "text " + number);
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
