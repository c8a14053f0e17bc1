package dev.levelled.processor;

import dev.levelled.processor.internal.OptionProcessor;
import java.io.IOException;
import java.nio.file.Path;
import javax.annotation.processing.Processor;
import lombok.Data;

/** Builds list their processors in either order. */
enum LombokOrder {
  LOMBOK_FIRST,
  LOMBOK_LAST;

  Build build(Path directory) throws IOException, ReflectiveOperationException {
    Processor lombok = lombok("AnnotationProcessor");
    Processor claiming = lombok("ClaimingProcessor");
    Processor option = new OptionProcessor();
    Processor ours = new LevelledProcessor();
    Build build = new Build(Build.Compiler.JAVAC, directory).against(Build.locationOf(Data.class));
    return this == LOMBOK_FIRST
        ? build.processors(lombok, claiming, ours, option)
        : build.processors(ours, option, lombok, claiming);
  }

  private static Processor lombok(String name) throws ReflectiveOperationException {
    return Class.forName("lombok.launch.AnnotationProcessorHider$" + name)
        .asSubclass(Processor.class)
        .getConstructor()
        .newInstance();
  }
}
