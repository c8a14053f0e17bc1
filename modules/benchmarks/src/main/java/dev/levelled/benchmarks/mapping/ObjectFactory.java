package dev.levelled.benchmarks.mapping;

import jakarta.xml.bind.JAXBElement;
import javax.xml.namespace.QName;

/** Makes the elements of {@link Letter}. Mappers find it by its name, as JAXB does. */
public class ObjectFactory {
  private static final QName SUBJECT = new QName("subject");

  public JAXBElement<String> createLetterSubject(String value) {
    return new JAXBElement<>(SUBJECT, String.class, Letter.class, value);
  }
}
