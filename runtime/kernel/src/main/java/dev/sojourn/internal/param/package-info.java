/** Run-time parameters: what a model declares, and what an experiment sets. */
@NullMarked
package dev.sojourn.internal.param;

import org.jspecify.annotations.NullMarked;
