package org.fleetlife.study;

/** A ready input, with its data rows. The title says where it is from, or that it is synthetic. */
public record Example<I>(String title, I input) {}
