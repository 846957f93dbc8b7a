/** What the kernel asks of data files, which it leaves to another module to read. */
@NullMarked
package dev.sojourn.internal.input;

import org.jspecify.annotations.NullMarked;
