package dev.levelled.processor.internal.model;

/** A class depends on something that another processor may yet generate. */
public final class UnresolvedTypeException extends Exception {
  private static final long serialVersionUID = 1;

  UnresolvedTypeException(String what) {
    super(what, null, false, false);
  }
}
