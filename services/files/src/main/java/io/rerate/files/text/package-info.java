/** Text as people save it: its encoding, its lines, and the many ways to write a number or a date. */
@NullMarked
package io.rerate.files.text;

import org.jspecify.annotations.NullMarked;
