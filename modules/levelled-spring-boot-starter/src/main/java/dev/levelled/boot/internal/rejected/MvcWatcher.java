package dev.levelled.boot.internal.rejected;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ResolvableType;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Sees each exception before Spring MVC's resolvers log it, and resolves none. The masks last until
 * the container has finished with the request, so they cover its line and the error page too.
 */
final class MvcWatcher
    implements HandlerExceptionResolver, ServletRequestListener, PriorityOrdered {
  private static final String ATTRIBUTE = RequestMasks.class.getName();

  /** The masks of {@code request}, made if need be, and in use on this thread from now on. */
  static RequestMasks masksOf(ServletRequest request) {
    RequestMasks masks;
    if (request.getAttribute(ATTRIBUTE) instanceof RequestMasks earlier) {
      masks = earlier;
    } else {
      masks = new RequestMasks();
      request.setAttribute(ATTRIBUTE, masks);
      WebAsyncUtils.getAsyncManager(request)
          .registerCallableInterceptor(ATTRIBUTE, new CallableWatcher(masks));
    }
    masks.useOnThisThread();
    return masks;
  }

  static void ifMasked(ServletRequest request, Consumer<RequestMasks> action) {
    if (request.getAttribute(ATTRIBUTE) instanceof RequestMasks masks) {
      action.accept(masks);
    }
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception failure) {
    masksOf(request).add(failure, ResolvableType.NONE);
    return null;
  }

  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    ifMasked(event.getServletRequest(), RequestMasks::end);
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
