/** Measures Rerate beside its baselines. Nothing here is a test, and nothing here ships in the jar. */
@NullMarked
package io.rerate.benchmarks;

import org.jspecify.annotations.NullMarked;
