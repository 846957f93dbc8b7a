package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * A compiled lifecycle. Its constructor takes the script, the entity, the method's arguments and
 * the objects around the entity.
 *
 * @param lines the table that maps its lines to the user's
 * @param outers each object around the entity that it needs, as the inner classes that lead there
 */
public record Machine(
    ClassName name, String source, String lines, List<List<TypeElement>> outers) {}
