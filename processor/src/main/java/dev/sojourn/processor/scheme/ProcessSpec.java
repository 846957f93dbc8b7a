package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;
import org.jspecify.annotations.Nullable;

/**
 * The process of an entity class.
 *
 * @param name such as "Patient.consult"
 * @param binaryName that of the class which has the lifecycle
 * @param row null when it only serves subclasses that the model does not know of
 */
public record ProcessSpec(
    Owner owner,
    String name,
    EntityClass entity,
    String binaryName,
    Call lifecycle,
    boolean daemon,
    @Nullable SourceRow row) {}
