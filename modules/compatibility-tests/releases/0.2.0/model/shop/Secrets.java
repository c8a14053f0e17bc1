package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.slf4j.LevelledSettings;
import dev.levelled.spi.ReplacedToString;
import java.util.List;
import java.util.Map;
import org.springframework.validation.FieldError;

/** Uses the keys, annotations and recorded names that this release added. */
public class Secrets {
  @ToLevelledString(brief = "id", medium = "email")
  record Member(long id, @Secret(token = true) String email, String note, Map<String, String> headers) {}

  /** Never printed, so only META-INF/levelled-secrets tells of its secret. */
  @ToLevelledString(keepToString = true)
  static class Form {
    @Secret String mobile;
  }

  public static void main(String[] arguments) {
    Member member = new Member(7, "ada@example.org", null, Map.of("API_KEY", "k"));
    System.out.println(Levelled.toString(member, LevelOfDetail.ALL));
    System.out.println(Levelled.toJson(member, LevelOfDetail.ALL));
    System.out.println(ReplacedToString.of(member));
    FieldError error = new FieldError("form", "mobile", "5550100", false, null, null, "is unknown");
    System.out.println(Levelled.toString(error, LevelOfDetail.BRIEF));
    for (String key : List.of("levelled.structured", "levelled.volume")) {
      System.out.println(key + "=" + LevelledSettings.get(key));
    }
  }
}
