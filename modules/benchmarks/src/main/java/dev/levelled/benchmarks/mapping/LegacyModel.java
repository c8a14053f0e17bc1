package dev.levelled.benchmarks.mapping;

import java.math.BigDecimal;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import lombok.Data;

/**
 * Five calls of an old application: calendars, XML dates, dates and numbers as text, sets, maps,
 * map-ids, hints and a converter. {@link ByHand} does the same work without a mapper.
 */
@SuppressWarnings({"NullAway.Init", "JavaUtilDate"}) // JavaBeans of the kind that Dozer maps.
public final class LegacyModel implements Supplier<List<Workload.Call>> {
  public enum Cause {
    FIRE,
    FLOOD
  }

  @Data
  public static class Holder {
    private long id;
    private String name;
    private String notes;
    private Date born;
    private Map<String, Cover> covers;
  }

  @Data
  public static class HolderDto {
    private String id;
    private String name;
    private String notes;
    private String born;
    private Map<String, Object> covers;
  }

  @Data
  public static class Cover {
    private String code;
    private BigDecimal limit;
    private int excess;
  }

  @Data
  public static class CoverXml {
    private String code;
    private String limit;
    private int excess;
  }

  @Data
  public static class Contract {
    private Long number;
    private Calendar signed;
    private Calendar starts;
    private Calendar ends;
    private Date printed;
    private Set<String> clauses;
    private Map<String, String> options;
    private Holder holder;
  }

  @Data
  public static class ContractDto {
    private String number;
    private Calendar signed;
    private Calendar starts;
    private Calendar ends;
    private String printed;
    private Set<String> clauses = new HashSet<>();
    private Map<String, String> options;
    private HolderDto holder;
  }

  @Data
  public static class Policy {
    private String product;
    private Calendar issued;
    private Date renewal;
    private BigDecimal premium;
    private Set<Cover> covers;
  }

  @Data
  public static class PolicyXml {
    private String product;
    private XMLGregorianCalendar issued;
    private XMLGregorianCalendar renewal;
    private Long cents;
    private List<Object> covers;
  }

  @Data
  public static class ClaimForm {
    private String policy = "1000007";
    private String happened = "14/11/2023";
    private String reported = "15/11/2023";
    private String amount = "1250.75";
    private String rooms = "3";
    private String cause = "FLOOD";
    private String story = "The river came in.";
  }

  @Data
  public static class Claim {
    private Long policy;
    private Date happened;
    private Calendar reported;
    private BigDecimal amount;
    private int rooms;
    private Cause cause;
    private String story;
  }

  /** What a careful developer would write. It keeps its date format, and checks for no nulls. */
  public static final class ByHand {
    private static final ThreadLocal<SimpleDateFormat> DAY =
        ThreadLocal.withInitial(() -> new SimpleDateFormat("dd/MM/yyyy"));
    private static final DatatypeFactory XML = DatatypeFactory.newDefaultInstance();
    private static final Date GREGORIAN_CHANGE = new GregorianCalendar().getGregorianChange();

    private ByHand() {}

    static ContractDto contract(Contract source) {
      ContractDto target = new ContractDto();
      target.setNumber(source.getNumber().toString());
      target.setSigned((Calendar) source.getSigned().clone());
      target.setStarts((Calendar) source.getStarts().clone());
      target.setEnds((Calendar) source.getEnds().clone());
      target.setPrinted(DAY.get().format(source.getPrinted()));
      target.getClauses().addAll(source.getClauses());
      target.setOptions(new HashMap<>(source.getOptions()));
      target.setHolder(brief(source.getHolder()));
      return target;
    }

    static HolderDto brief(Holder source) {
      HolderDto target = new HolderDto();
      target.setId(Long.toString(source.getId()));
      target.setName(source.getName());
      return target;
    }

    static HolderDto full(Holder source) {
      HolderDto target = brief(source);
      target.setNotes(source.getNotes());
      target.setBorn(DAY.get().format(source.getBorn()));
      Map<String, Object> covers = new HashMap<>();
      source.getCovers().forEach((key, cover) -> covers.put(key, coverToXml(cover)));
      target.setCovers(covers);
      return target;
    }

    static PolicyXml policyToXml(Policy source) {
      PolicyXml target = new PolicyXml();
      target.setProduct(source.getProduct());
      target.setIssued(XML.newXMLGregorianCalendar((GregorianCalendar) source.getIssued()));
      target.setRenewal(XML.newXMLGregorianCalendar(calendar(source.getRenewal().getTime())));
      target.setCents(source.getPremium().movePointRight(2).longValueExact());
      List<Object> covers = new ArrayList<>(source.getCovers().size());
      for (Cover cover : source.getCovers()) {
        covers.add(coverToXml(cover));
      }
      target.setCovers(covers);
      return target;
    }

    static CoverXml coverToXml(Cover source) {
      CoverXml target = new CoverXml();
      target.setCode(source.getCode());
      target.setLimit(source.getLimit().toString());
      target.setExcess(source.getExcess());
      return target;
    }

    static Policy policy(PolicyXml source) {
      Policy target = new Policy();
      target.setProduct(source.getProduct());
      GregorianCalendar issued = source.getIssued().toGregorianCalendar();
      issued.setGregorianChange(GREGORIAN_CHANGE); // Or else it would not equal Dozer's.
      target.setIssued(issued);
      target.setRenewal(source.getRenewal().toGregorianCalendar().getTime());
      target.setPremium(BigDecimal.valueOf(source.getCents(), 2));
      Set<Cover> covers = new HashSet<>();
      for (Object element : source.getCovers()) {
        CoverXml xml = (CoverXml) element;
        covers.add(cover(xml.getCode(), xml.getLimit(), xml.getExcess()));
      }
      target.setCovers(covers);
      return target;
    }

    static Claim claim(ClaimForm source) {
      Claim target = new Claim();
      target.setPolicy(Long.valueOf(source.getPolicy()));
      target.setHappened(day(source.getHappened()));
      target.setReported(calendar(day(source.getReported()).getTime()));
      target.setAmount(new BigDecimal(source.getAmount()));
      target.setRooms(Integer.parseInt(source.getRooms()));
      target.setCause(Cause.valueOf(source.getCause()));
      target.setStory(source.getStory());
      return target;
    }

    static Cover cover(String code, String limit, int excess) {
      Cover cover = new Cover();
      cover.setCode(code);
      cover.setLimit(new BigDecimal(limit));
      cover.setExcess(excess);
      return cover;
    }

    private static Date day(String text) {
      return DAY.get().parse(text, new ParsePosition(0));
    }

    static GregorianCalendar calendar(long millis) {
      GregorianCalendar calendar = new GregorianCalendar();
      calendar.setTimeInMillis(millis);
      return calendar;
    }
  }

  @Override
  public List<Workload.Call> get() {
    long now = 1_700_000_000_000L;
    Cover building = ByHand.cover("BLD", "250000.00", 250);
    Cover contents = ByHand.cover("CON", "40000.00", 100);

    Holder holder = new Holder();
    holder.setId(4711);
    holder.setName("Ada Lovelace");
    holder.setNotes("Prefers letters.");
    holder.setBorn(new Date(now / 10));
    holder.setCovers(new HashMap<>(Map.of("home", building, "things", contents)));

    Contract contract = new Contract();
    contract.setNumber(1_000_007L);
    contract.setSigned(ByHand.calendar(now));
    contract.setStarts(ByHand.calendar(now + 1_000_000_000L));
    contract.setEnds(ByHand.calendar(now + 32_000_000_000L));
    contract.setPrinted(new Date(now));
    contract.setClauses(new HashSet<>(Set.of("storm", "theft", "subsidence")));
    contract.setOptions(new HashMap<>(Map.of("payment", "monthly", "post", "second class")));
    contract.setHolder(holder);

    Policy policy = new Policy();
    policy.setProduct("Home Plus");
    policy.setIssued(ByHand.calendar(now));
    policy.setRenewal(new Date(now + 32_000_000_000L));
    policy.setPremium(new BigDecimal("312.40"));
    policy.setCovers(new HashSet<>(Set.of(building, contents, ByHand.cover("BIK", "900.00", 50))));

    PolicyXml xml = ByHand.policyToXml(policy);
    String fullId = (getClass().getName() + ".full").intern();
    ClaimForm form = new ClaimForm();
    return List.of(
        new Workload.Call(contract, ContractDto.class, null, () -> ByHand.contract(contract)),
        new Workload.Call(holder, HolderDto.class, fullId, () -> ByHand.full(holder)),
        new Workload.Call(policy, PolicyXml.class, null, () -> ByHand.policyToXml(policy)),
        new Workload.Call(xml, Policy.class, null, () -> ByHand.policy(xml)),
        new Workload.Call(form, Claim.class, null, () -> ByHand.claim(form)));
  }
}
