package dev.levelled.mapper.internal.execution;

import com.github.dozermapper.core.events.Event;
import com.github.dozermapper.core.events.EventListener;
import com.github.dozermapper.core.events.EventTypes;
import java.util.List;

/** The application's event listeners. */
final class Listeners {
  private final EventListener[] listeners;

  Listeners(List<? extends EventListener> listeners) {
    this.listeners = listeners.toArray(new EventListener[0]);
  }

  boolean isEmpty() {
    return listeners.length == 0;
  }

  /** Tells of the start or the end of a call. */
  void announce(Event event) {
    for (EventListener listener : listeners) {
      if (event.getType() == EventTypes.MAPPING_STARTED) {
        listener.onMappingStarted(event);
      } else {
        listener.onMappingFinished(event);
      }
    }
  }

  void beforeWrite(Event event) {
    for (EventListener listener : listeners) {
      listener.onPreWritingDestinationValue(event);
    }
  }

  void afterWrite(Event event) {
    for (EventListener listener : listeners) {
      listener.onPostWritingDestinationValue(event);
    }
  }
}
