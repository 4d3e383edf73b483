package org.fleetlife.fleet.history;

/** A unit or a component watched from age {@code entry} to age {@code time}, then failed or not. */
public record LifeRow(String serial, double entry, double time, boolean failed) {}
