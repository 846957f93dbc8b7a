package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;
import org.jspecify.annotations.Nullable;

/**
 * The process of an entity class.
 *
 * @param name such as "Patient.consult"
 * @param row null when it only serves subclasses that the model does not know of
 */
public record ProcessSpec(
    Owner owner,
    String name,
    EntityClass entity,
    Call lifecycle,
    boolean daemon,
    @Nullable SourceRow row) {}
