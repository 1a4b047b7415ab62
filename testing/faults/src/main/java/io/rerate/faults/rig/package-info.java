/** The brokers, the registry and the instances of a run, each a real process on loopback. */
@NullMarked
package io.rerate.faults.rig;

import org.jspecify.annotations.NullMarked;
