/** The commands: each reads its flags, calls the modules below, and prints. */
@NullMarked
package io.rerate.app.cli;

import org.jspecify.annotations.NullMarked;
