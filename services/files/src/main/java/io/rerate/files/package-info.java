/** What all readers of files share: where bytes come from, the options, the limits and the refusal. */
@NullMarked
package io.rerate.files;

import org.jspecify.annotations.NullMarked;
