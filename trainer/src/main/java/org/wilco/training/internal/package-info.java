/**
 * What every recipe needs: threads, and a folder to work in. Internal: it may change in any
 * release.
 */
@NullMarked
package org.wilco.training.internal;

import org.jspecify.annotations.NullMarked;
