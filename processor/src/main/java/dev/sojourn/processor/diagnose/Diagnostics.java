package dev.sojourn.processor.diagnose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;

/** The findings about one model, held back until it is known not to need a later round. */
public final class Diagnostics {
  private record Finding(Kind kind, String text, SourcePosition spot) {}

  private final List<Finding> findings = new ArrayList<>();

  /** Notes a finding. All but errors are silenced by {@code @SuppressWarnings} with their tag. */
  public void report(SourcePosition spot, Problem message, Object... arguments) {
    String tag = tag(message);
    if (message.kind() != Kind.ERROR && isSuppressed(spot.element(), message)) {
      return;
    }
    String text = "[" + tag + "] " + String.format(Locale.ROOT, message.text(), arguments);
    // A part that is used twice is read twice.
    if (findings.stream()
        .noneMatch(f -> f.text().equals(text) && f.spot().element().equals(spot.element()))) {
      findings.add(new Finding(message.kind(), text, spot));
    }
  }

  public boolean hasErrors() {
    return findings.stream().anyMatch(finding -> finding.kind() == Kind.ERROR);
  }

  public void forEach(BiConsumer<Kind, String> printer) {
    findings.forEach(finding -> printer.accept(finding.kind(), finding.text()));
  }

  public void printTo(Messager messager) {
    for (Finding finding : findings) {
      SourcePosition spot = finding.spot();
      if (spot.annotation() == null) {
        messager.printMessage(finding.kind(), finding.text(), spot.element());
      } else if (spot.value() == null) {
        messager.printMessage(finding.kind(), finding.text(), spot.element(), spot.annotation());
      } else {
        messager.printMessage(
            finding.kind(), finding.text(), spot.element(), spot.annotation(), spot.value());
      }
    }
  }

  private static String tag(Problem message) {
    StringBuilder tag = new StringBuilder();
    for (String word : message.name().split("_", -1)) {
      tag.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return tag.toString();
  }

  public static boolean isSuppressed(Element element, Problem message) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      SuppressWarnings suppress = at.getAnnotation(SuppressWarnings.class);
      if (suppress != null && List.of(suppress.value()).contains(tag(message))) {
        return true;
      }
    }
    return false;
  }
}
