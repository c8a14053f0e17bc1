package dev.levelled.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A container of one value: {@code Optional[x]}, or an atomic reference's bare {@code x}. */
final class HolderShape extends Bracketed {
  static final Shape OPTIONAL = new HolderShape("Optional[", "]");
  static final Shape ATOMIC_REFERENCE = new HolderShape("", "");

  private HolderShape(String open, String close) {
    super(open, close);
  }

  @Override
  void render(Object holder, Walk walk) throws Throwable {
    if (holder instanceof Optional<?> optional && optional.isEmpty()) {
      walk.text().append("Optional.empty");
    } else {
      super.render(holder, walk);
    }
  }

  @Override
  void renderParts(Object holder, Walk walk) {
    walk.value(content(holder));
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
