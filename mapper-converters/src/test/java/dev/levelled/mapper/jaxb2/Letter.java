package dev.levelled.mapper.jaxb2;

import javax.xml.bind.JAXBElement;
import javax.xml.bind.annotation.XmlAccessType;
import javax.xml.bind.annotation.XmlAccessorType;
import javax.xml.bind.annotation.XmlElementRef;
import javax.xml.bind.annotation.XmlRootElement;
import lombok.Getter;
import lombok.Setter;

/** A bean as JAXB 2 generates it. */
@Getter
@Setter
@XmlRootElement
@XmlAccessorType(XmlAccessType.FIELD)
public class Letter {
  @XmlElementRef(name = "pages")
  private JAXBElement<Integer> pages;

  private double weight;
}
