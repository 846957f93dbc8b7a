package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.AbstractEntity;
import java.util.List;

/**
 * Entities that the model cannot tell apart: of one class, from one origin, with equal fields.
 *
 * @param sample one of them, to copy
 * @param lifetimes the metrics under which their lifetimes are recorded
 */
public record Kind(int number, String name, AbstractEntity sample, List<String> lifetimes) {}
