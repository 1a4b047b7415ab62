/** Changing a running deployment's book, for the command line and the console alike. */
@NullMarked
package io.rerate.app.publishing;

import org.jspecify.annotations.NullMarked;
