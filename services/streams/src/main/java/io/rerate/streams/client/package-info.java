/** What talks to a deployment from outside: loading facts, waiting until it is settled, and reading its results. */
@NullMarked
package io.rerate.streams.client;

import org.jspecify.annotations.NullMarked;
