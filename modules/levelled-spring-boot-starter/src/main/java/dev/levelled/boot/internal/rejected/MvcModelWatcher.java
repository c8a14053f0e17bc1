package dev.levelled.boot.internal.rejected;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.validation.Errors;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Sees the errors that a controller has left in a model, which the view then logs at DEBUG. */
final class MvcModelWatcher implements HandlerInterceptor {
  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView result) {
    if (result != null) {
      for (Object attribute : result.getModel().values()) {
        if (attribute instanceof Errors errors) {
          MvcWatcher.watch(request, errors, ResolvableType.NONE);
        }
      }
    }
  }
}
