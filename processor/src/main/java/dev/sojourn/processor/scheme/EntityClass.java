package dev.sojourn.processor.scheme;

import javax.lang.model.type.DeclaredType;

/** An entity class, and the name that its metrics have. */
public record EntityClass(String name, DeclaredType type) {}
