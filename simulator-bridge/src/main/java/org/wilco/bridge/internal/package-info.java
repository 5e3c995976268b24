/** What the bridge shares with the server. Internal: any release may change it. */
@NullMarked
package org.wilco.bridge.internal;

import org.jspecify.annotations.NullMarked;
