package dev.sojourn.internal.table;

/** Where the residuals of a source come from. */
public sealed interface SourceLaw
    permits LawText,
        Timetable,
        SourceLaw.TraceFile,
        SourceLaw.InitialPopulation,
        SourceLaw.Implied {
  /** The rows of a file. One of the two columns is named, and the other is empty. */
  record TraceFile(String file, String time, String gap) implements SourceLaw {}

  /** So many firings at time zero. */
  record InitialPopulation(int size) implements SourceLaw {}

  /** Residuals that follow from something else in the model. */
  enum Implied implements SourceLaw {
    STEP,
    CROSSING,
    HOLDS
  }
}
