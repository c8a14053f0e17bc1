/**
 * The {@code levelled.*} settings. Each {@code Source} is checked, {@code SettingValues} folds the
 * sources and the changes at run time into one value for each key, and {@code Settings} turns those
 * into what a logging thread needs. {@code Tuning} holds the snapshot in force.
 *
 * <p>The first logged object waits for the first reading, so where nothing is set that avoids
 * streams, lambdas and regular expressions, each of which takes milliseconds to start.
 *
 * <p>Nothing here logs through SLF4J. Not API: it may change in any release.
 */
@NullMarked
package dev.levelled.slf4j.internal.settings;

import org.jspecify.annotations.NullMarked;
