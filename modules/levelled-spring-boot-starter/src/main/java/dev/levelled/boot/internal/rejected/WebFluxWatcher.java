package dev.levelled.boot.internal.rejected;

import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/**
 * Sees each exception before WebFlux's handlers log it, which they do on the same thread, and
 * handles none. The masks last until the response is committed.
 */
final class WebFluxWatcher implements WebExceptionHandler, Ordered {
  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
    RequestMasks masks = new RequestMasks();
    masks.add(failure, ResolvableType.NONE);
    if (!masks.isEmpty()) {
      masks.useOnThisThread();
      exchange.getResponse().beforeCommit(() -> Mono.fromRunnable(masks::end));
    }
    return Mono.error(failure);
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }
}
