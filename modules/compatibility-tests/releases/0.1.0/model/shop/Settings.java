package shop;

import dev.levelled.slf4j.LevelledSettings;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the value in force of each key that the release knew. */
public class Settings {
  public static void main(String[] arguments) throws Exception {
    for (String key : Files.readAllLines(Path.of("settings/keys.txt"))) {
      System.out.println(key + "=" + LevelledSettings.get(key));
    }
  }
}
