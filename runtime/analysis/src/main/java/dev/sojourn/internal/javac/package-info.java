/** The one class that javac loads from the runtime. No simulation does. */
@NullMarked
package dev.sojourn.internal.javac;

import org.jspecify.annotations.NullMarked;
