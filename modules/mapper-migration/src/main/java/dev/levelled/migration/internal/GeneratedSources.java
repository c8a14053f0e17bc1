package dev.levelled.migration.internal;

/** The text of the classes that an application gets. */
final class GeneratedSources {
  /**
   * Takes the place of Dozer's auto-configuration, and keeps its key and the name of its bean.
   * Levelled's starter would not do: it needs Spring Boot 3.5, while Dozer's is made for Boot 2.
   */
  static final String MAPPER_CONFIGURATION =
      """
      import dev.levelled.mapper.spring.MapperFactoryBean;
      import org.springframework.boot.context.properties.bind.Binder;
      import org.springframework.context.annotation.Bean;
      import org.springframework.context.annotation.Configuration;
      import org.springframework.core.env.Environment;

      /** Declares the mapper, with the files that dozer.mapping-files names. */
      @Configuration
      public class MapperConfiguration {

          @Bean
          public static MapperFactoryBean dozerMapper(Environment environment) {
              MapperFactoryBean factory = new MapperFactoryBean();
              Binder.get(environment).bind("dozer.mapping-files", String[].class).ifBound(factory::setMappingFiles);
              return factory;
          }
      }
      """;

  private GeneratedSources() {}

  /** Takes the place of the singleton. Like that, it builds the mapper when it is first needed. */
  static String sharedMapper(boolean ignoreCase) {
    return """
        import com.github.dozermapper.core.Mapper;
        import dev.levelled.mapper.Mappers;

        /** Holds the one mapper that reads dozerBeanMapping.xml. */
        public final class SharedMapper {
            private static Mapper instance;

            private SharedMapper() {}

            public static synchronized Mapper getInstance() {
                if (instance == null) {
                    instance = Mappers.builder().mappingFiles("dozerBeanMapping.xml")%s.build();
                }
                return instance;
            }
        }
        """
        .formatted(ignoreCase ? ".ignoreCase(true)" : "");
  }
}
