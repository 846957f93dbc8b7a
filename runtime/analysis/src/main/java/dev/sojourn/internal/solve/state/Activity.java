package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;

/**
 * Members of Active(x) that are alike, such as the services under way at one station.
 *
 * @param clock the clock whose routine runs when one of them ends
 * @param count how many residuals it stands for; they follow each other in the order of restoring
 */
public record Activity(Clock clock, String name, Delay delay, int phase, double speed, int count) {}
