package dev.levelled.boot.internal.rejected;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ResolvableType;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Sees each exception before Spring MVC's resolvers log it, and resolves none. The masks last until
 * the container has finished with the request, so they cover its line and the error page too.
 */
final class MvcWatcher
    implements HandlerExceptionResolver, ServletRequestListener, PriorityOrdered {
  private static final String MASKS = Masks.class.getName();

  /** Adds the secrets in {@code rejection}, an exception or a binding result, to the masks. */
  static void watch(ServletRequest request, Object rejection, ResolvableType targetType) {
    Masks masks = request.getAttribute(MASKS) instanceof Masks earlier ? earlier : new Masks();
    Rejections.addSecrets(rejection, targetType, masks);
    if (!masks.isEmpty()) {
      request.setAttribute(MASKS, masks);
      MaskedStatements.begin(masks);
    }
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception failure) {
    watch(request, failure, ResolvableType.NONE);
    return null;
  }

  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    if (event.getServletRequest().getAttribute(MASKS) instanceof Masks masks) {
      MaskedStatements.end(masks);
    }
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
