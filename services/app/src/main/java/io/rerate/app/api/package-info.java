/** The JSON routes, which {@code api/openapi.yaml} describes. */
@NullMarked
package io.rerate.app.api;

import org.jspecify.annotations.NullMarked;
