/**
 * Masks secrets in Spring's lines about a value that it has rejected.
 *
 * <p>Spring logs such a value inside the text of an exception, from which it may also make the HTTP
 * response. So the exception is left alone. A watcher sees it first, {@code Rejections} works out
 * which pieces of its text hold a secret, and until the request ends the back end's masking stage
 * replaces those pieces in whatever the request's thread logs.
 *
 * <p>It may touch only what Boot 3.5 and Boot 4 have in common. Not API.
 */
@NullMarked
package dev.levelled.boot.internal.rejected;

import org.jspecify.annotations.NullMarked;
