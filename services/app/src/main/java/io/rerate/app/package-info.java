/** The program's entry point, its settings and its log. */
@NullMarked
package io.rerate.app;

import org.jspecify.annotations.NullMarked;
