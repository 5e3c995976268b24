/** What the tests of all modules share. It is never shipped. */
@NullMarked
package org.wilco.testing;

import org.jspecify.annotations.NullMarked;
