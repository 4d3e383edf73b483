package org.fleetlife.kind.lifefit.models;

import java.util.List;
import org.fleetlife.kind.lifefit.Observation;
import org.fleetlife.model.life.LifeData;
import org.fleetlife.model.life.compound.CompoundFit;
import org.fleetlife.web.Coded;

/** The laws of life that are made of several parts. */
public enum LifeModel implements Coded {
  MODES("Competing failure modes"),
  MIXTURE("Mixture of two populations"),
  LIMITED("Limited population"),
  DELAYED("Failure-free period");

  /** The kind of study that fits them. */
  public static final String KIND = "life-model";

  private final String label;

  LifeModel(String label) {
    this.label = label;
  }

  @Override
  public String label() {
    return label;
  }

  /** Fits checked rows, whose life data are given too, or refuses with the reason. */
  public CompoundFit fit(List<Observation> rows, LifeData data) {
    return switch (this) {
      case MODES -> CompoundFit.modes(ModeRows.of(rows).byMode(data));
      case MIXTURE -> CompoundFit.mixture(data);
      case LIMITED -> CompoundFit.limited(data);
      case DELAYED -> CompoundFit.delayed(data);
    };
  }
}
