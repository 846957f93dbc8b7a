/** What a model's clock stands for: its unit, its dates, and values that follow it. */
@NullMarked
package dev.sojourn.internal.time;

import org.jspecify.annotations.NullMarked;
