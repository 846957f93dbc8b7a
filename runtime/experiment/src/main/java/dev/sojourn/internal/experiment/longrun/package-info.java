/** The methods that cut one long run into pieces: batch means, Le Gall's and regenerative. */
@NullMarked
package dev.sojourn.internal.experiment.longrun;

import org.jspecify.annotations.NullMarked;
