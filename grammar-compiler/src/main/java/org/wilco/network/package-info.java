/** The phone network that the search walks, and its expansion from words. */
@NullMarked
package org.wilco.network;

import org.jspecify.annotations.NullMarked;
