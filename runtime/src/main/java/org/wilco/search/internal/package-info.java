/** The kinds of search for which a model has settings. Internal: any release may change it. */
@NullMarked
package org.wilco.search.internal;

import org.jspecify.annotations.NullMarked;
