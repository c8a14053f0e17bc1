package dev.levelled.compiler.internal.runtime;

import dev.levelled.compiler.internal.plan.FieldPlan;
import dev.levelled.compiler.internal.plan.PairPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What generated classes extend: the parts of a filler that are off the fast path. */
public abstract class GeneratedFiller extends Filler {
  private final List<Site> sites;

  private final boolean leaf;

  protected GeneratedFiller(List<Site> sites, PairPlan.Compiled plan) {
    leaf =
        plan.fields().stream()
            .allMatch(field -> field instanceof FieldPlan.Compiled compiled && compiled.plain());
    this.sites = sites;
  }

  @Override
  final boolean isLeaf() {
    return leaf;
  }

  /** Maps the fields from that index on. */
  protected abstract Object fill(Object source, Object target, Call call, int from);

  /** Writes a mapped value to the field of that index. */
  protected abstract void write(int field, Object target, @Nullable Object value);

  @Override
  final Object into(Object source, Object target, @Nullable String mapId, Call call) {
    call.remember(source, target, mapId);
    return fill(source, target, call, 0);
  }

  /** The field's value is on the agenda: adds writing it, and mapping the fields after it. */
  protected final Object suspend(int field, Object source, Object target, Call call) {
    return call.later(
        sites.get(field).segment(),
        value -> {
          try {
            if (value != Signal.SKIP) {
              write(field, target, value);
            }
          } catch (Throwable failure) {
            failed(field, call);
            throw failure;
          }
          return fill(source, target, call, field + 1);
        });
  }

  protected final void failed(int field, Call call) {
    call.failedAt(sites.get(field).segment());
  }
}
