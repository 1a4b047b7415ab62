/** Health and metrics. */
@NullMarked
package io.rerate.app.operations;

import org.jspecify.annotations.NullMarked;
