/** Exhibits, and their forms: CSV, a workbook, a self-contained page and plain text. */
@NullMarked
package io.rerate.ratemaking.report;

import org.jspecify.annotations.NullMarked;
