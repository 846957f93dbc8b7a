package dev.sojourn.processor.scheme;

import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.table.LawText;
import org.jspecify.annotations.Nullable;

/**
 * A law as an attribute gives it.
 *
 * @param method the user's method, when the text names one
 * @param known the law, when it depends on no parameter, method or file
 * @param owner where the names in the text are looked up
 */
public record LawSpec(LawText text, @Nullable Call method, @Nullable Law known, Owner owner) {}
