package org.fleetlife.exchange.load;

/** An event: a file of many megabytes is about to be imported. */
public record LargeImport() {}
