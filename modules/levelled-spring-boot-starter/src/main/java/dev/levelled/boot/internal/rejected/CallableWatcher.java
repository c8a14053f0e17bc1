package dev.levelled.boot.internal.rejected;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.async.CallableProcessingInterceptor;

/** Takes a request's masks to the thread that runs the {@code Callable} of its controller. */
record CallableWatcher(RequestMasks masks) implements CallableProcessingInterceptor {
  @Override
  public <T> void preProcess(NativeWebRequest request, Callable<T> task) {
    masks.useOnThisThread();
  }

  @Override
  public <T> void postProcess(NativeWebRequest request, Callable<T> task, @Nullable Object result) {
    masks.removeFromThisThread();
  }
}
