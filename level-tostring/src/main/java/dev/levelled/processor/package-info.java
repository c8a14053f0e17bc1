/**
 * The annotation processor. {@code Compilation} reads and checks each class into a {@code Model},
 * and writes a companion from that alone. Under javac, {@code ClassListener} then reads method
 * bodies and rewrites {@code toString()} in class files. It touches the processing API, javac's
 * public tree API, level-api and ASM.
 */
@NullMarked
package dev.levelled.processor;

import org.jspecify.annotations.NullMarked;
