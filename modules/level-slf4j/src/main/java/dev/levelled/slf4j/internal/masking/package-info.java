/**
 * What the back ends' masking stages have in common. A stage sees each finished event, on the
 * thread that logged it, and gives its parts to the classes here. Each returns the part itself if
 * it holds no secret, and otherwise a masked copy: nothing of the application's is ever changed.
 *
 * <p>It may use the scanner and the settings, and knows no back end. Not API.
 */
@NullMarked
package dev.levelled.slf4j.internal.masking;

import org.jspecify.annotations.NullMarked;
