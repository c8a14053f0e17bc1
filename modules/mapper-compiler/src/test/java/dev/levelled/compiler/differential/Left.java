package dev.levelled.compiler.differential;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Setter;

/** One side of the random mappings: a property of every kind. {@link Right} is the other. */
@Getter
@Setter
public class Left {
  public enum Colour {
    RED,
    GREEN {
      @Override
      public String toString() {
        return "green";
      }
    },
    BLUE
  }

  /** Equal by its key, so that sets and non-cumulative lists have something to merge. */
  @Getter
  @Setter
  @EqualsAndHashCode(of = "key")
  public static class Part {
    private int key;
    private String label;
    private Left owner;
    private Part next;
  }

  @Getter
  @Setter
  public static class SpecialPart extends Part {
    private long extra;
    private List<String> notes;
  }

  /** Not public, so generated code cannot name it. */
  @Getter
  @Setter
  static class Hidden {
    private double weight;
    private String label;
    private Part part;
  }

  private boolean flag;
  private byte tiny;
  private short small;
  private int count;
  private long big;
  private float ratio;
  private double amount;
  private char letter;
  private Boolean boxedFlag;
  private Integer boxedCount;
  private Long boxedBig;
  private Double boxedAmount;
  private BigDecimal price;
  private BigInteger huge;
  private String digits;
  private String text;
  private String colourName;
  private Colour colour;
  private Date date;
  private Timestamp timestamp;
  private Calendar calendar;
  private LocalDate day;
  private LocalDateTime moment;
  private Instant instant;
  private String dateText;
  private Part part;
  private Part otherPart;
  private Hidden hidden;
  private Left peer;
  private List<Part> partList;
  private Set<Part> partSet;
  private Collection<Part> partCollection;
  private Part[] partArray;
  private List<?> untypedParts;
  private Map<String, Part> partMap;
  private List<Integer> numberList;
  private SortedSet<Integer> numberSet;
  private int[] numberArray;
  private String[] digitsArray;
  private List<String> textList;
  private List<List<String>> nestedTexts;
  private Map<String, String> textMap;
  private Map<String, List<String>> textsMap;
  private Set<Colour> colours;

  // These have no namesake on the other side.
  private Stamp stamp;
  private Map<String, Object> entries;
  private List<?> looseParts;

  /** The other side writes this name in another case. */
  private String nickName;

  public Iterator<Part> iterateParts() {
    return partList == null ? null : partList.iterator();
  }
}
