package org.fleetlife.exchange.load;

/**
 * An event that told of a large import.
 *
 * @deprecated nothing fires it
 */
@Deprecated
public record LargeImport() {}
