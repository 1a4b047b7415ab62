/** Rate books on the compacted topic. */
@NullMarked
package io.rerate.streams.book;

import org.jspecify.annotations.NullMarked;
