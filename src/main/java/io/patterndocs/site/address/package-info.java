/**
 * Gives each page its address, and resolves links to addresses.
 * Start at {@link io.patterndocs.site.address.Routes}.
 */
package io.patterndocs.site.address;
