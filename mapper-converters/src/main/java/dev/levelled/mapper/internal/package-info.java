/** Not API: what the builder, the Spring wiring and the compiled mapper share. */
@NullMarked
package dev.levelled.mapper.internal;

import org.jspecify.annotations.NullMarked;
