/** A case study: TCP over ATM, cell by cell, built from parts. */
@NullMarked
package dev.sojourn.examples.atm;

import org.jspecify.annotations.NullMarked;
