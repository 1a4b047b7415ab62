/** What the templates share: the frame, links, paging, and how values are written. */
@NullMarked
package io.rerate.app.console.page;

import org.jspecify.annotations.NullMarked;
