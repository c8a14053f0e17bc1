package dev.levelled.sample.sequence;

import java.math.BigInteger;

/** The value that a computation had reached at an index. A plain record needs no annotation. */
public record Step(int index, BigInteger value) {}
