package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.table.StateAccess;
import dev.sojourn.internal.table.StateAccess.Portion;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.scheme.PathStep.Index;
import dev.sojourn.processor.scheme.Variable;
import java.util.List;

/** Reads which state variables a source declares that it reads and writes. */
final class AccessReader {
  private final ReadContext in;

  AccessReader(ReadContext in) {
    this.in = in;
  }

  void read(SourceDecl source) {
    Attrs attrs = source.attrs();
    if (attrs.has("reads") && !attrs.has("when") && !attrs.has("speed")) {
      in.report(attrs.spot("reads"), Problem.MISSING_ATTRIBUTE, "reads", "a when or a speed");
    }
    if (attrs.has("writes") && source.entityType() != null) {
      String where = "a source of entities, which may change anything on their way";
      in.report(attrs.spot("writes"), Problem.MISPLACED, "writes", where, "a void method");
    }
    read(source, "reads", source.reads);
    read(source, "writes", source.writes);
  }

  private void read(SourceDecl source, String attribute, List<StateAccess> into) {
    List<String> texts = source.attrs().strings(attribute);
    List<Variable> states = source.scope().states;
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      SourcePosition spot = source.attrs().spot(attribute, i);
      Indexed word = Indexed.parse(text);
      if (word == null || word.index() == Index.FIXED) {
        in.report(spot, Problem.BAD_INDEX, text, "is not of the form x, x[i] or x[i+1]");
        continue;
      }
      Variable state =
          states.stream().filter(s -> s.name().equals(word.name())).findAny().orElse(null);
      boolean isWhole = word.index() == Index.NONE;
      if (state == null) {
        List<String> known = states.stream().map(Variable::name).toList();
        in.report(spot, Problem.UNKNOWN_STATE, word.name(), Words.suggest(word.name(), known));
      } else if (!isWhole && !(state.isArray() && source.isFamily())) {
        String rule = "needs an array and a source with copies; write \"" + word.name() + "\"";
        in.report(spot, Problem.BAD_INDEX, text, rule);
      } else {
        Portion whole = state.isArray() ? Portion.ARRAY : Portion.VARIABLE;
        into.add(new StateAccess(state.name(), isWhole ? whole : Portion.ELEMENT, word.value()));
      }
    }
  }
}
