package dev.levelled.benchmarks.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lombok.Data;

/** The beans of {@link FeaturesBenchmark}: one source, and a target for each feature. */
@SuppressWarnings("NullAway.Init") // JavaBeans are filled through setters.
public final class FeatureModel {
  private FeatureModel() {}

  @Data
  public static class Contact {
    private String name = "Ada Lovelace";
    private String email = "ada@example.org";
    private String city = "Leeds";
    private int age = 38;
  }

  @Data
  public static class ContactDto {
    private String name;
    private String email;
    private String city;
    private int age;
  }

  @Data
  public static class Message {
    private String subject = "Your order";
    private String size = "1024";
    private List<Contact> contacts = new ArrayList<>(List.of(new Contact(), new Contact()));
    private String[] tags = {"orders", "urgent"};
    private Map<String, String> headers = new HashMap<>(Map.of("language", "en", "retries", "3"));
  }

  @Data
  public static class MapBacked {
    private String language;
    private int retries;
    private Map<String, String> details;
  }

  @Data
  public static class Indexed {
    private String firstTag;
    private String senderName;
    private ContactDto recipient;
  }

  @Data
  public static class Iterated {
    private String subject;
    private final List<ContactDto> recipients = new ArrayList<>();

    public void addRecipient(ContactDto recipient) {
      recipients.add(recipient);
    }
  }

  @Data
  public static class GetterOnly {
    private String subject;
    private final List<ContactDto> contacts = new ArrayList<>();
  }

  @Data
  public static class Lenient {
    private String subject;
    private long size;
    private List<ContactDto> contacts;
  }
}
