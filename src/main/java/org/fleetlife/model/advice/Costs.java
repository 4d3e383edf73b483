package org.fleetlife.model.advice;

/** What a failure and a planned renewal cost, each with its downtime. */
public record Costs(double failure, double planned) {}
