package dev.levelled.compiler.differential;

import static dev.levelled.compiler.differential.Stock.mapping;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.dozermapper.core.Mapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lombok.Data;
import lombok.Getter;
import lombok.Setter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each result that "From Dozer 5" in the manual lists, on the real Dozer 5 and here. */
class Dozer5ChangesTest {
  private static final boolean IS_5_3 = Dozer5.version().startsWith("5.3");

  @TempDir Path folder;

  @Data
  public static class User {
    private String userName = "ada";
    private String password = "secret";
  }

  public static class Admin extends User {}

  @Data
  public static class UserDto {
    private String username;
    private String password;
  }

  public static class AdminDto extends UserDto {}

  @Getter
  @Setter
  public static class Team {
    private User lead = new User();
    private User deputy = lead;
    private Set<String> skills = new HashSet<>(Set.of("java"));
    private List<String> rooms = Arrays.asList("a", null);
  }

  @Getter
  @Setter
  public static class TeamDto {
    private UserDto lead;
    private UserDto deputy;
    private Collection<String> skills;
    private List<String> rooms = new ArrayList<>();
  }

  private void assertResults(
      String mappings, Function<Mapper, Object> work, Object onDozer5, Object here) {
    Dozer5 dozer5 = new Dozer5(mappings, folder);

    assertThat(work.apply(dozer5)).as("on Dozer " + Dozer5.version()).isEqualTo(onDozer5);
    assertThat(work.apply(dozer5.successor().build())).as("here").isEqualTo(here);
  }

  @Test
  void namesThatDifferInCaseNeedIgnoreCase() {
    Function<Mapper, Object> name = mapper -> mapper.map(new User(), UserDto.class).getUsername();

    assertResults("", name, IS_5_3 ? "ada" : null, null);
    assertThat(name.apply(new Dozer5("", folder).successor().ignoreCase(true).build()))
        .isEqualTo("ada");
  }

  @Test
  void theReverseOfAOneWayMappingCopiesNothing() {
    assertResults(
        mapping(UserDto.class, User.class, "type='one-way'", ""),
        mapper -> mapper.map(new User(), UserDto.class).getPassword(),
        "secret",
        null);
  }

  @Test
  void aSourceUnderTwoMapIdsGivesTwoTargets() {
    assertResults(
        mapping(Team.class, TeamDto.class, "", "<field map-id='x'><a>lead</a><b>lead</b></field>")
            + mapping(User.class, UserDto.class, "map-id='x'", ""),
        mapper -> {
          TeamDto team = mapper.map(new Team(), TeamDto.class);
          return Snapshot.of(team).contains("  deputy = #1") ? "shared" : "apart";
        },
        "shared",
        "apart");
  }

  @Test
  void aSetStaysASetInACollectionField() {
    assertResults(
        "",
        mapper -> mapper.map(new Team(), TeamDto.class).getSkills(),
        List.of("java"),
        Set.of("java"));
  }

  @Test
  void mapNullAlsoDropsNullElements() {
    assertResults(
        mapping(Team.class, TeamDto.class, "map-null='false'", ""),
        mapper -> mapper.map(new Team(), TeamDto.class).getRooms(),
        IS_5_3 ? Arrays.asList("a", null) : List.of("a"),
        List.of("a"));
  }

  @Test
  void anExclusionInABaseMappingHoldsForEverySubclassMapping() {
    String exclusion = "<field-exclude><a>password</a><b>password</b></field-exclude>";

    assertResults(
        mapping(User.class, UserDto.class, "", exclusion)
            + mapping(Admin.class, UserDto.class, "", ""),
        mapper -> mapper.map(new Admin(), AdminDto.class).getPassword(),
        IS_5_3 ? "secret" : null,
        null);
  }

  @Test
  void aGlobalRelationshipTypeStillReachesTheMappingsOfAnOldFile() {
    assertResults(
        "<configuration><relationship-type>non-cumulative</relationship-type></configuration>"
            + mapping(Team.class, TeamDto.class, "", ""),
        mapper -> {
          TeamDto team = new TeamDto();
          team.getRooms().add("a");
          mapper.map(new Team(), team);
          return team.getRooms();
        },
        Arrays.asList("a", null),
        Arrays.asList("a", null));
  }
}
