package dev.levelled.internal.shape;

import dev.levelled.internal.output.Brackets;
import dev.levelled.internal.walk.Walk;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A container of one value: {@code Optional[x]}, or an atomic reference's bare {@code x}. */
final class HolderShape extends BracketedShape {
  static final HolderShape OPTIONAL = new HolderShape("Optional[", "]");
  static final HolderShape ATOMIC_REFERENCE = new HolderShape("", "");

  private HolderShape(String open, String close) {
    super(Brackets.of(open, close, Brackets.JsonType.BARE));
  }

  @Override
  void write(Object holder, Walk walk) throws Throwable {
    if (!walk.isJson() && holder instanceof Optional<?> optional && optional.isEmpty()) {
      walk.writer().append("Optional.empty");
    } else {
      super.write(holder, walk);
    }
  }

  @Override
  void writeParts(Object holder, Walk walk) {
    Values.write(content(holder), walk);
  }

  @Override
  boolean holdsLevelled(Object holder, Search search) throws Throwable {
    return search.visit(content(holder));
  }

  private static @Nullable Object content(Object holder) {
    return holder instanceof Optional<?> optional
        ? optional.orElse(null)
        : ((AtomicReference<?>) holder).get();
  }
}
