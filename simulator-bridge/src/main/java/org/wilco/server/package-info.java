/** The web server: the console's page, the HTTP and WebSocket API, and who may use them. */
@NullMarked
package org.wilco.server;

import org.jspecify.annotations.NullMarked;
