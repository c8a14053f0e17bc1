package dev.levelled.compiler.internal.service;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.CompiledMapper;
import dev.levelled.mapper.internal.Accelerator;

/** The service by which the builder and the factory bean find this module. */
public final class CompilingAccelerator implements Accelerator {
  @Override
  public Mapper accelerate(Mapper mapper) {
    return CompiledMapper.of(mapper);
  }
}
