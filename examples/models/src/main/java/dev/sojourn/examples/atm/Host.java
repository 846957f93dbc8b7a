package dev.sojourn.examples.atm;

import dev.sojourn.*;

/** What both ends have: a processor, and an adapter that does AAL5. Its cells exit the part. */
@SuppressWarnings("UnreachedStation") // Handlers send to them.
abstract class Host {
  @Service(dist = "uniform(min=200, max=300)")
  @Route("end")
  Station<Segment> sending;

  @Service(dist = "const", mean = 0.2)
  Station<Cell> segmentation;

  @Service(dist = "const", mean = 0.2)
  @Route("end")
  Station<Cell> reassembly;

  @Service(dist = "uniform(min=200, max=300)")
  @Route("end")
  Station<Segment> receiving;

  private int cellsHeld;

  @OnDeparture("sending")
  void cut(Segment segment) {
    for (int i = 1; i <= segment.cells; i++) {
      segmentation.send(new Cell(segment, i == segment.cells));
    }
  }

  /** AAL5 checks the length at each last cell. If that cell is lost, two segments fail as one. */
  @OnDeparture("reassembly")
  void gather(Cell cell) {
    cellsHeld++;
    if (cell.last) {
      if (cellsHeld == cell.segment.cells) {
        receiving.send(cell.segment);
      }
      cellsHeld = 0;
    }
  }

  @OnDeparture("receiving")
  void deliver(Segment segment) {
    received(segment);
  }

  abstract void received(Segment segment);
}
