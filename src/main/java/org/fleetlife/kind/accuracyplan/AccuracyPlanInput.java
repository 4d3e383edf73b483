package org.fleetlife.kind.accuracyplan;

import org.jspecify.annotations.Nullable;

/** The input of an accuracy plan. The shape is taken as known. */
record AccuracyPlanInput(
    @Nullable Double shape, @Nullable Double tolerance, @Nullable Double confidence) {}
