/**
 * Spring Boot's configuration as a source of settings, and the {@code Mapper} bean. Applications
 * call nothing here. It may touch only what Boot 3.5 and Boot 4 have in common.
 */
@NullMarked
package dev.levelled.boot;

import org.jspecify.annotations.NullMarked;
