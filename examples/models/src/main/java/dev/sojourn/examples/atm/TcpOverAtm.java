package dev.sojourn.examples.atm;

import dev.sojourn.*;

/**
 * One TCP transfer over an ATM circuit, cell by cell. Time is in microseconds, so {@code
 * receiver.bits.rate} is in Mb/s. Two segments sent back to back at 155 Mb/s overflow the 256 cells
 * in front of a 45 Mb/s trunk, and the transfer spends its life waiting for time-outs.
 */
@Model(until = 32_000_000, warmup = 2_000_000)
class TcpOverAtm {
  @Part(exit = "forward.access")
  Sender sender;

  @Part(exit = "receiver.reassembly")
  Path forward;

  @Part(exit = "back.access")
  Receiver receiver;

  @Part(exit = "sender.reassembly")
  Path back;
}
