package io.rerate.faults;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A fault that fired, and the recovery from it.
 *
 * @param evidence what was seen that confirms it
 * @param healthy from the fault until the processes that were started answered that they were healthy, if any were
 * @param settled from the fault until all facts, those sent meanwhile too, had taken full effect
 */
record Strike(String evidence, @Nullable Duration healthy, Duration settled) {}
