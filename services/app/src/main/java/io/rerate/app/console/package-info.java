/** The operator's console: pages rendered on the server, on the same services and roles as the API. */
@NullMarked
package io.rerate.app.console;

import org.jspecify.annotations.NullMarked;
