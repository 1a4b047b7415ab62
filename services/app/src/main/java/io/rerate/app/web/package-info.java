/** What the API and the console share of HTTP: errors as problem details, and the limit on bodies. */
@NullMarked
package io.rerate.app.web;

import org.jspecify.annotations.NullMarked;
