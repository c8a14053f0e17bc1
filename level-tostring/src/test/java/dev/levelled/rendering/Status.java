package dev.levelled.rendering;

enum Status {
  PAID
}
