/** Rate indications: from premiums and claims to the change that each class needs, with the working. */
@NullMarked
package io.rerate.ratemaking.indicate;

import org.jspecify.annotations.NullMarked;
