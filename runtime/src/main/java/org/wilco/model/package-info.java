/** Acoustic models: the HMMs of phones, the densities of their states, and their scoring. */
@NullMarked
package org.wilco.model;

import org.jspecify.annotations.NullMarked;
