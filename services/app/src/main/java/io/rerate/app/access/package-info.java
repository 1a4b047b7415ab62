/** Who may call what: bearer tokens and their roles, or else this machine alone. */
@NullMarked
package io.rerate.app.access;

import org.jspecify.annotations.NullMarked;
