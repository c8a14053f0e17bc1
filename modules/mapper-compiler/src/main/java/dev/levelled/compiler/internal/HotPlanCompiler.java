package dev.levelled.compiler.internal;

import com.github.dozermapper.core.Mapper;
import dev.levelled.compiler.internal.bytecode.MapperWriter;
import dev.levelled.mapper.internal.execution.BeanMapper;
import dev.levelled.mapper.internal.execution.PairExecutor;
import dev.levelled.mapper.internal.execution.PlanCompiler;
import dev.levelled.mapper.internal.plan.ClassPair;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles the hot plans of one mapper. */
public final class HotPlanCompiler implements PlanCompiler {
  private static final Logger LOG = LoggerFactory.getLogger(Mapper.class);

  /** About as many beans as the plan maps in the time that writing its class takes. */
  private static final int USUAL_THRESHOLD = 5_000;

  private final int threshold = Integer.getInteger("levelled.mapper.compileAfter", USUAL_THRESHOLD);
  private final Map<ClassPair, String> failures = new ConcurrentHashMap<>();

  @Override
  public int threshold() {
    return threshold;
  }

  @Override
  public @Nullable BeanMapper compile(PairExecutor pair) {
    try {
      return MapperWriter.write(pair);
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // The plan gives the same results, so this must not fail the call.
      failures.put(pair.plan().pair(), e.toString());
      LOG.warn("Cannot compile {}, so it keeps running from its plan.", pair.plan().pair(), e);
      return null;
    }
  }

  /** Why the pair's class could not be made; null if nothing has gone wrong. */
  @Nullable String failureOf(ClassPair pair) {
    return failures.get(pair);
  }
}
