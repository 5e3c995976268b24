/**
 * What every module may need, whatever its subject.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.internal;

import org.jspecify.annotations.NullMarked;
