/**
 * {@code /actuator/levelled}, and the guard that keeps the token key out of Actuator's other
 * endpoints. It may touch only what Boot 3.5 and Boot 4 have in common. Not API.
 */
@NullMarked
package dev.levelled.boot.internal.actuator;

import org.jspecify.annotations.NullMarked;
