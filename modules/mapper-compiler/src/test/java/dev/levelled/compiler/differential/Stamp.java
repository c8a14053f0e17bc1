package dev.levelled.compiler.differential;

import lombok.Getter;
import lombok.Setter;

/** The content of a {@code JAXBElement}, which Dozer can make only of a top-level class. */
@Getter
@Setter
public class Stamp {
  private int key;
  private String label;
}
