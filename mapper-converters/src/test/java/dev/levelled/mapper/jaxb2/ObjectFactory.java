package dev.levelled.mapper.jaxb2;

import javax.xml.bind.JAXBElement;
import javax.xml.bind.annotation.XmlElementDecl;
import javax.xml.bind.annotation.XmlRegistry;
import javax.xml.namespace.QName;

@XmlRegistry
public class ObjectFactory {
  @XmlElementDecl(name = "pages")
  public JAXBElement<Integer> createLetterPages(Integer value) {
    return new JAXBElement<>(new QName("pages"), Integer.class, value);
  }
}
