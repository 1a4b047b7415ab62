/** Runs the packaged product and other programs as real processes on loopback. */
@NullMarked
package io.rerate.harness;

import org.jspecify.annotations.NullMarked;
