package dev.levelled.compiler.differential;

import com.github.dozermapper.core.Mapper;
import com.github.dozermapper.core.MapperModelContext;
import dev.levelled.mapper.MapperBuilder;
import dev.levelled.mapper.Mappers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dozer.DozerBeanMapper;

/** The Dozer 5 on the class path, behind today's interface. */
final class Dozer5 implements Mapper {
  private static final String HEADER =
      """
      <mappings xmlns="http://dozer.sourceforge.net"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://dozer.sourceforge.net
              http://dozer.sourceforge.net/schema/beanmapping.xsd">
      """;

  private final String file;
  private final org.dozer.Mapper dozer;

  /** Saves the mappings in the folder, since 5.3.2 reads no stream. */
  Dozer5(String mappings, Path folder) {
    try {
      Path path = Files.createTempFile(folder, "mappings", ".xml");
      file = Files.writeString(path, HEADER + mappings + "</mappings>").toUri().toString();
      dozer = new DozerBeanMapper(List.of(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From the jar's name, since 5.5.1 calls itself 5.5.0. */
  static String version() {
    String jar =
        DozerBeanMapper.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    return jar.replaceFirst(".*/dozer-(.*)\\.jar", "$1");
  }

  /** Our builder, on the very same file. */
  MapperBuilder successor() {
    return Mappers.builder().mappingFiles(file);
  }

  @Override
  public <T> T map(Object source, Class<T> target) {
    return dozer.map(source, target);
  }

  @Override
  public <T> T map(Object source, Class<T> target, String mapId) {
    return dozer.map(source, target, mapId);
  }

  @Override
  public void map(Object source, Object target) {
    dozer.map(source, target);
  }

  @Override
  public void map(Object source, Object target, String mapId) {
    dozer.map(source, target, mapId);
  }

  @Override
  public MapperModelContext getMapperModelContext() {
    throw new UnsupportedOperationException();
  }
}
