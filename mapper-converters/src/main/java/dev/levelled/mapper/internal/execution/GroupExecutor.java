package dev.levelled.mapper.internal.execution;

import dev.levelled.mapper.internal.conversion.TargetDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Maps a group of fields into a draft, so that the immutable object they lead into is made once.
 */
record GroupExecutor(List<FieldExecutor> fields) implements PartExecutor {
  @Override
  public @Nullable Object run(Object source, Object target, MappingCall call) {
    TargetDraft change = new TargetDraft(target.getClass(), target);
    return call.then(
        PartExecutor.runAll(fields, 0, source, change, call),
        none -> {
          try {
            return change.build();
          } catch (Throwable failure) {
            FieldFailure located = FieldFailure.of(failure);
            located.mayQuote(fields.stream().map(FieldExecutor::plan).toList());
            return fields.get(0).failed(located);
          }
        });
  }
}
