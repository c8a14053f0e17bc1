package dev.levelled.benchmarks.mapping;

import jakarta.xml.bind.JAXBElement;
import lombok.Data;
import lombok.EqualsAndHashCode;

/** A bean as JAXB generates it for optional elements that may be nil. */
@Data
@SuppressWarnings("NullAway.Init") // JavaBeans are filled through setters.
public class Letter {
  @EqualsAndHashCode.Exclude private JAXBElement<String> subject;
  private long size;

  /** A {@code JAXBElement} has no {@code equals} of its own. */
  @EqualsAndHashCode.Include
  private String subjectText() {
    return subject.getValue();
  }
}
