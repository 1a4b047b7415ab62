/** Facts in files: JSON Lines, a JSON array, CSV or Excel in, and canonical JSON out. */
@NullMarked
package io.rerate.files.facts;

import org.jspecify.annotations.NullMarked;
