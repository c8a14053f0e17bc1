package dev.levelled.mapper.internal;

import com.github.dozermapper.core.Mapper;

/** The service by which the compiled mapper takes over when it is on the class path. */
public interface Accelerator {
  /** Returns a mapper with the same results as the given one. */
  Mapper accelerate(Mapper mapper);
}
