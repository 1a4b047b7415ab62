/** Answers about any id, read from the stores of whichever instances hold it. */
@NullMarked
package io.rerate.streams.query;

import org.jspecify.annotations.NullMarked;
