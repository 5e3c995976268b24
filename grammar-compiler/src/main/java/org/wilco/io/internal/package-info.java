/**
 * Ways of reading that several modules share: resources, arriving lines and spreadsheets.
 *
 * <p>Internal: any release may change it.
 */
@NullMarked
package org.wilco.io.internal;

import org.jspecify.annotations.NullMarked;
