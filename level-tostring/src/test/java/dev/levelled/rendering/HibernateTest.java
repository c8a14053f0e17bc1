package dev.levelled.rendering;

import static dev.levelled.LevelOfDetail.ALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.Levelled;
import dev.levelled.Secret;
import dev.levelled.ToLevelledString;
import dev.levelled.internal.Rendering;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
  private static final Logger QUIET = Logger.getLogger("org.hibernate");
  private static final String TEAM =
      "Team(id=1, name=Reds, word=***, players=<not loaded>, colours=<not loaded>,"
          + " scores=<not loaded>)";

  private static SessionFactory factory;

  @Entity(name = "Team")
  @ToLevelledString
  public static class Team {
    @Id long id;
    String name = "constructor default";
    @Secret String word;

    @OneToMany(mappedBy = "team")
    List<Player> players = new ArrayList<>();

    @ElementCollection Set<String> colours = new HashSet<>();
    @ElementCollection Map<String, Integer> scores = new HashMap<>();
  }

  @Entity(name = "Player")
  @ToLevelledString
  public static class Player {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Team team;
  }

  @BeforeAll
  static void createTeam() {
    QUIET.setLevel(Level.SEVERE);
    factory =
        new Configuration()
            .addAnnotatedClasses(Team.class, Player.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:teams")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("hibernate.generate_statistics", true)
            .buildSessionFactory();
    Team team = new Team();
    team.id = 1;
    team.name = "Reds";
    team.word = "hunter2";
    team.colours.add("red");
    team.scores.put("home", 3);
    Player player = new Player();
    player.id = 9;
    player.team = team;
    factory.inTransaction(session -> List.of(team, player).forEach(session::persist));
  }

  @AfterAll
  static void close() {
    factory.close();
  }

  @Test
  void anUnloadedProxyStaysUnloaded() {
    Player player;
    try (Session session = factory.openSession()) {
      player = session.find(Player.class, 9);
      assertThat(textWithoutSql(player)).isEqualTo("Player(id=9, team=<not loaded>)");
      assertThat(textWithoutSql(player.team)).isEqualTo("<not loaded>");
    }
    assertThat(textWithoutSql(player)).isEqualTo("Player(id=9, team=<not loaded>)");
  }

  @Test
  void aLoadedProxyPrintsItsEntityAndNotItsOwnFields() {
    Team proxy;
    try (Session session = factory.openSession()) {
      proxy = session.getReference(Team.class, 1);
      Hibernate.initialize(proxy);
      assertThat(proxy.name).isEqualTo("constructor default");
      assertThat(textWithoutSql(proxy)).isEqualTo(TEAM);
    }
    assertThat(textWithoutSql(proxy)).isEqualTo(TEAM);
  }

  @Test
  void lazyCollectionsStayUnloaded() {
    Team team;
    try (Session session = factory.openSession()) {
      team = session.find(Team.class, 1);
      assertThat(textWithoutSql(team)).isEqualTo(TEAM);
      assertThat(textWithoutSql(team.colours)).isEqualTo("<not loaded>");
    }
    assertThat(textWithoutSql(team)).isEqualTo(TEAM);
  }

  @Test
  void bothDirectionsOfALoadedRelationEndInACycle() {
    Player player;
    try (Session session = factory.openSession()) {
      player = session.find(Player.class, 9);
      Team team = (Team) Hibernate.unproxy(player.team);
      List.of(team.players, team.colours, team.scores).forEach(Hibernate::initialize);
    }

    assertThat(textWithoutSql(player))
        .isEqualTo(
            "Player(id=9, team=Team(id=1, name=Reds, word=***, players=[Player(<cycle>)],"
                + " colours=[red], scores={home=3}))");
    assertThat(textWithoutSql(player.team)).contains("players=[Player(id=9, team=Team(<cycle>))]");
  }

  private static String textWithoutSql(Object value) {
    long before = factory.getStatistics().getPrepareStatementCount();

    assertThat(Rendering.isOrHoldsLevelled(value)).isTrue();
    String text = Levelled.toString(value, ALL);

    assertThat(factory.getStatistics().getPrepareStatementCount()).isPositive().isEqualTo(before);
    return text.replace("HibernateTest.", "");
  }
}
