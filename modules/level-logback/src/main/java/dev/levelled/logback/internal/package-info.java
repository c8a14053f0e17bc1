/**
 * Levelled logging on Logback, as a turbo filter that installs itself. Logback stays SLF4J's
 * provider, since Spring Boot accepts no other in front of it. Nothing here is API.
 */
@NullMarked
package dev.levelled.logback.internal;

import org.jspecify.annotations.NullMarked;
