package dev.levelled.compiler.differential;

import com.github.dozermapper.core.Mapper;
import java.util.function.Supplier;

/** The ways in which a mapper runs its plans, none of which may show in a result. */
enum Execution {
  DIRECT(Integer.MAX_VALUE),
  COMPILED(0),
  /** Each pair changes over in the middle of some call. */
  SWITCHING(5);

  private static final String PROPERTY = "levelled.mapper.compileAfter";

  private final int compileAfter;

  Execution(int compileAfter) {
    this.compileAfter = compileAfter;
  }

  Mapper of(Supplier<Mapper> making) {
    String before = System.setProperty(PROPERTY, Integer.toString(compileAfter));
    try {
      return making.get();
    } finally {
      if (before == null) {
        System.clearProperty(PROPERTY);
      } else {
        System.setProperty(PROPERTY, before);
      }
    }
  }
}
