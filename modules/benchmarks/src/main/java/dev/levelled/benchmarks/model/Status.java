package dev.levelled.benchmarks.model;

/** Where an order stands. */
public enum Status {
  OPEN,
  PAID,
  SHIPPED
}
