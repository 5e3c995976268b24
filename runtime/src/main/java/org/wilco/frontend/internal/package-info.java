/** Where a kind of model plugs in its own features. Internal: any release may change it. */
@NullMarked
package org.wilco.frontend.internal;

import org.jspecify.annotations.NullMarked;
