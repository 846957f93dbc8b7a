package dev.sojourn.processor.scheme;

import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * A source's class that does not extend Entity.
 *
 * @param priority its method of that name, if it has one
 */
public record CarrierSpec(String name, DeclaredType type, @Nullable Call priority) {}
