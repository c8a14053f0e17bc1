package dev.levelled.compiler.differential;

import jakarta.xml.bind.JAXBElement;
import javax.xml.namespace.QName;

/** What JAXB would generate for the elements of {@link Right}. Dozer finds it by its name. */
public class ObjectFactory {
  public Stamp createStamp() {
    return new Stamp();
  }

  public JAXBElement<String> createRightTextElement(String value) {
    return new JAXBElement<>(new QName("text"), String.class, value);
  }

  public JAXBElement<Stamp> createRightStampElement(Stamp value) {
    return new JAXBElement<>(new QName("stamp"), Stamp.class, value);
  }
}
