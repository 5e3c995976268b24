/** Reading what people save, writing without loss, and the error that bad input gets. */
@NullMarked
package org.wilco.io;

import org.jspecify.annotations.NullMarked;
