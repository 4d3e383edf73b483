package org.fleetlife.kind.lifefit.models;

import org.fleetlife.kind.lifefit.FitCheck;

/** What a decision reads of a saved life-model study's result. */
public record FittedModel(
    LifeModel model,
    ModelParameters parameters,
    long failures,
    long units,
    boolean minimalRepair,
    FitCheck fitCheck) {}
