/** What the back ends share. Not API: it may change in any release. */
@NullMarked
package dev.levelled.slf4j.internal;

import org.jspecify.annotations.NullMarked;
