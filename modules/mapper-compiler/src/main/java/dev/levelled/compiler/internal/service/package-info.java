/** Not API: how the builder finds this module. It uses the API, and nothing here is used by it. */
@NullMarked
package dev.levelled.compiler.internal.service;

import org.jspecify.annotations.NullMarked;
