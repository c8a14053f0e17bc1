package shop;

import dev.levelled.LevelOfDetail;
import dev.levelled.Levelled;
import dev.levelled.slf4j.KnownSecrets;
import dev.levelled.slf4j.LevelledSettings;
import java.util.List;
import java.util.Map;
import lombok.ToString;

/** Uses the companions of data classes, and the key that this release added. */
public class Packages {
  static class Stored {
    long id = 7;

    boolean isNew() {
      return id == 0;
    }

    @Override
    public String toString() {
      return getClass().getSimpleName() + "{id=" + id + ", new=" + isNew() + "}";
    }
  }

  static class Visit extends Stored {}

  @ToString(callSuper = true)
  static class User extends Stored {
    String name = "Ada";
    String password = "not-a-real-password";
    List<String> roles = List.of("admin");
  }

  record Session(String user, String accessToken) {}

  public static void main(String[] arguments) throws Exception {
    for (LevelOfDetail detail : LevelOfDetail.values()) {
      for (Object each : List.of(new Visit(), new User(), new Session("Ada", "not-a-real-token"))) {
        System.out.println(Levelled.toString(each, detail));
      }
    }
    System.out.println("levelled.secret.scan=" + LevelledSettings.get("levelled.secret.scan"));
    KnownSecrets.add("not-a-real-secret-0123").close();
    System.out.println(Levelled.toString(Map.of("DB_PASSWORD", "x"), LevelOfDetail.BRIEF));
  }
}
