package dev.levelled.boot;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.levelled.slf4j.LevelledSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.springframework.boot.configurationmetadata.ConfigurationMetadataRepositoryJsonBuilder;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;

/** The metadata is not generated, since no class binds the logging keys. This keeps it true. */
class MetadataTest {
  private static final Path METADATA =
      Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");

  @Test
  void anIdeIsToldEveryKeyWithItsDefault() throws Exception {
    Map<String, String> defaults = new HashMap<>(LevelledSettings.all());
    defaults.put("levelled.token.key", "");
    defaults.put("levelled.logger", "");
    MapperProperties mapper = new Binder().bindOrCreate("levelled.mapper", MapperProperties.class);
    for (var component : MapperProperties.class.getRecordComponents()) {
      defaults.put(
          "levelled.mapper." + DataObjectPropertyName.toDashedForm(component.getName()),
          component.getAccessor().invoke(mapper).toString().replace("[]", ""));
    }

    assertThat(defaultsInMetadata()).containsExactlyInAnyOrderEntriesOf(defaults);
  }

  private static Map<String, String> defaultsInMetadata() throws IOException {
    try (InputStream json = Files.newInputStream(METADATA)) {
      return ConfigurationMetadataRepositoryJsonBuilder.create(json)
          .build()
          .getAllProperties()
          .values()
          .stream()
          .collect(toMap(key -> key.getId(), key -> Objects.toString(key.getDefaultValue(), "")));
    }
  }
}
