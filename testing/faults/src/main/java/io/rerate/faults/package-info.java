/** The fault suite: a seeded series of crashes and outages under load, with the ledgers checked after each. */
@NullMarked
package io.rerate.faults;

import org.jspecify.annotations.NullMarked;
