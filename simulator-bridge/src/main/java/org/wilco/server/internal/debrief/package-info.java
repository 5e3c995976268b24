/**
 * Runs as they are kept on disk, and the debrief that is drawn from them. Internal: any release may
 * change it.
 */
@NullMarked
package org.wilco.server.internal.debrief;

import org.jspecify.annotations.NullMarked;
