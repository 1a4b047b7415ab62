/** Rate books as files: reading them in any saved form, listing their faults, and their fingerprints. */
@NullMarked
package io.rerate.files.book;

import org.jspecify.annotations.NullMarked;
