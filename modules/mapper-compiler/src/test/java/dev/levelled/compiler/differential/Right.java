package dev.levelled.compiler.differential;

import jakarta.xml.bind.JAXBElement;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lombok.EqualsAndHashCode;
import lombok.Getter;
import lombok.Setter;

/** The other side: the names of {@link Left}, many of them with other types or with defaults. */
@Getter
@Setter
@SuppressWarnings("JdkObsolete")
public class Right {
  public enum Colour {
    BLUE,
    GREEN,
    RED
  }

  @Getter
  @Setter
  @EqualsAndHashCode(of = "key")
  public static class Part {
    private long key;
    private String label = "unlabelled";
    private Right owner;
    private Part next;
  }

  @Getter
  @Setter
  public static class SpecialPart extends Part {
    private String extra;
    private List<String> notes = new LinkedList<>(List.of("first"));
  }

  @Getter
  @Setter
  static class Hidden {
    private Double weight;
    private String label;
    private Part part;
  }

  private boolean flag = true;
  private int tiny;
  private Short small;
  private int count = 7;
  private Long big;
  private double ratio;
  private double amount;
  private Character letter;
  private boolean boxedFlag;
  private long boxedCount;
  private Long boxedBig = 9L;
  private BigDecimal boxedAmount;
  private BigDecimal price;
  private String huge;
  private Integer digits;
  private String text = "default";
  private Colour colourName;
  private Colour colour;
  private Date date;
  private Date timestamp;
  private Calendar calendar;
  private LocalDate day;
  private LocalDateTime moment;
  private Instant instant;
  private String dateText;
  private Part part;
  private Part otherPart = new Part();
  private Hidden hidden;
  private Right peer;
  private List<Part> partList = new ArrayList<>();
  private Set<Part> partSet;
  private Collection<Part> partCollection;
  private Part[] partArray;
  private List<?> untypedParts;
  private Map<String, Part> partMap;
  private List<Long> numberList;
  private Set<Integer> numberSet = new LinkedHashSet<>(List.of(3));
  private int[] numberArray;
  private Long[] digitsArray;
  private List<String> textList;
  private List<List<String>> nestedTexts;
  private Map<String, String> textMap = new TreeMap<>();
  private Map<String, List<String>> textsMap;
  private List<Colour> colours;

  // These have no namesake on the other side.
  private Stamp seal;
  private Map<String, Object> extras;
  private Attributes attributes;
  private List<?> looseItems;
  private String nickname;
  private JAXBElement<String> textElement;
  private JAXBElement<Stamp> stampElement;
  private final List<Part> addedParts = new ArrayList<>();
  private final Set<String> labels = new LinkedHashSet<>(List.of("old"));

  /** How often a setter was really called shows here. */
  @Setter(lombok.AccessLevel.NONE)
  private int textWrites;

  public void setText(String text) {
    this.text = text;
    textWrites++;
  }

  public void addPart(Part part) {
    addedParts.add(part);
  }

  public void addLabel(String label) {
    labels.add(label);
  }
}
