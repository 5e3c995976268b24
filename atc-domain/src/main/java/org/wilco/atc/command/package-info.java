/**
 * What a controller can tell an aircraft, as values that cannot be wrong: a constructor given an
 * impossible value throws {@link IllegalArgumentException} with a message fit for users.
 */
@NullMarked
package org.wilco.atc.command;

import org.jspecify.annotations.NullMarked;
