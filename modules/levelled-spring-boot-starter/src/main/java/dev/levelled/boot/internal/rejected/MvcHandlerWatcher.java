package dev.levelled.boot.internal.rejected;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.AsyncHandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Follows a request into and out of its controller, which it enters twice if it is asynchronous.
 */
final class MvcHandlerWatcher implements AsyncHandlerInterceptor {
  /** An asynchronous request comes back on any of the container's threads. */
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    MvcWatcher.ifMasked(request, RequestMasks::useOnThisThread);
    return true;
  }

  /** While an asynchronous request waits, this thread serves others. */
  @Override
  public void afterConcurrentHandlingStarted(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    MvcWatcher.ifMasked(request, RequestMasks::removeFromThisThread);
  }

  /** Sees the errors that the controller has left in the model, which the view logs at DEBUG. */
  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView result) {
    if (result != null) {
      for (Object attribute : result.getModel().values()) {
        if (attribute instanceof Errors errors && errors.hasErrors()) {
          MvcWatcher.masksOf(request).watch(errors, ResolvableType.NONE);
        }
      }
    }
  }
}
