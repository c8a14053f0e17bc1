package dev.levelled.boot.internal.rejected;

import jakarta.servlet.ServletRequest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.Errors;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Stands in front of an adapter's argument resolvers, and leaves the work to them. Spring logs a
 * failure to resolve an argument at once, before any exception resolver has seen it.
 */
final class MvcArgumentWatcher implements HandlerMethodArgumentResolver {
  private final HandlerMethodArgumentResolverComposite resolvers;

  private MvcArgumentWatcher(List<HandlerMethodArgumentResolver> resolvers) {
    this.resolvers = new HandlerMethodArgumentResolverComposite().addResolvers(resolvers);
  }

  static void addTo(RequestMappingHandlerAdapter adapter) {
    List<HandlerMethodArgumentResolver> resolvers = adapter.getArgumentResolvers();
    if (resolvers != null) {
      List<HandlerMethodArgumentResolver> watched = new ArrayList<>(resolvers);
      watched.add(0, new MvcArgumentWatcher(resolvers));
      adapter.setArgumentResolvers(watched);
    }
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    return resolvers.supportsParameter(parameter);
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer container,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    ServletRequest servletRequest = request.getNativeRequest(ServletRequest.class);
    Object argument;
    try {
      argument = resolvers.resolveArgument(parameter, container, request, binders);
    } catch (Exception failure) {
      if (servletRequest != null) {
        MvcWatcher.masksOf(servletRequest)
            .add(failure, ResolvableType.forMethodParameter(parameter));
      }
      throw failure;
    }
    int previous = parameter.getParameterIndex() - 1;
    if (argument instanceof Errors errors && previous >= 0 && servletRequest != null) {
      // A binding result describes the parameter before it.
      MethodParameter target = MethodParameter.forExecutable(parameter.getExecutable(), previous);
      MvcWatcher.masksOf(servletRequest).watch(errors, ResolvableType.forMethodParameter(target));
    }
    return argument;
  }
}
