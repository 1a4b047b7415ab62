/** The exhibits of a rate filing, laid out after Ontario's old Respond to Market guideline. */
@NullMarked
package io.rerate.ratemaking.filing;

import org.jspecify.annotations.NullMarked;
