/**
 * The annotation processor. It reads and checks a class into a {@code Model}, and writes a
 * companion from that alone. Under javac, {@code ClassListener} then reads method bodies and
 * rewrites {@code toString()} in class files. It touches the processing API, javac's public tree
 * API, level-api, JavaPoet and ASM.
 */
@NullMarked
package dev.levelled.processor;

import org.jspecify.annotations.NullMarked;
