/** Where a chart's marks go, in percents of its box. The templates draw them. */
@NullMarked
package io.rerate.app.console.chart;

import org.jspecify.annotations.NullMarked;
