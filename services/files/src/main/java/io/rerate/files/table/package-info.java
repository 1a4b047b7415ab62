/** One reader for every table, as CSV or Excel, and a writer of CSV that is safe to open. */
@NullMarked
package io.rerate.files.table;

import org.jspecify.annotations.NullMarked;
