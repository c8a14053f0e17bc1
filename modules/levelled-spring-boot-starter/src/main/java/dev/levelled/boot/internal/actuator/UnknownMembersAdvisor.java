package dev.levelled.boot.internal.actuator;

import dev.levelled.slf4j.internal.settings.Quotes;
import java.util.List;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.OperationType;
import org.springframework.boot.actuate.endpoint.invoke.OperationInvoker;
import org.springframework.boot.actuate.endpoint.invoke.OperationInvokerAdvisor;
import org.springframework.boot.actuate.endpoint.invoke.OperationParameter;
import org.springframework.boot.actuate.endpoint.invoke.OperationParameters;

/**
 * Refuses a change that has an unknown member or query parameter. Actuator would drop it in
 * silence, so a misspelt {@code duration} would make a change permanent, and a misspelt {@code key}
 * would clear every key.
 */
final class UnknownMembersAdvisor implements OperationInvokerAdvisor {
  /** Spring Security may take these from the query, and leaves them there. */
  private static final List<String> OF_SECURITY = List.of("_csrf", "access_token");

  @Override
  public OperationInvoker apply(
      EndpointId id, OperationType type, OperationParameters parameters, OperationInvoker invoker) {
    if (!id.toString().equals(LevelledEndpoint.ID) || type == OperationType.READ) {
      return invoker;
    }
    List<String> known = parameters.stream().map(OperationParameter::getName).toList();
    return context -> {
      for (String name : context.getArguments().keySet()) {
        if (!known.contains(name) && !OF_SECURITY.contains(name)) {
          return LevelledEndpoint.badRequest(
              "The request has an unknown member or parameter, %s. Use only %s. Nothing has changed."
                  .formatted(Quotes.value(name), String.join(", ", known)));
        }
      }
      return invoker.invoke(context);
    };
  }
}
