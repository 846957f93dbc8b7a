package dev.sojourn.internal.param;

/**
 * A parameter that a model declares.
 *
 * @param type what it takes, such as "number" or "law"
 * @param declared its default as text, empty when it has none
 * @param value the value in force, as text
 */
public record Parameter(String name, String type, String declared, String value) {}
