package dev.levelled.processor.internal.dataclasses;

/** What becomes of one class in the listed packages. */
sealed interface Decision permits DataClass, LeftAlone {}
