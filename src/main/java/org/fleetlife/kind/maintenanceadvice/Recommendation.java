package org.fleetlife.kind.maintenanceadvice;

import java.util.List;
import org.fleetlife.model.maintenance.Range;
import org.fleetlife.report.Figure;
import org.fleetlife.report.Picture;
import org.fleetlife.report.Table;
import org.fleetlife.study.Plan;
import org.jspecify.annotations.Nullable;

/** What advice comes to, whichever way it was found. Costs are per unit of usage. */
interface Recommendation {
  List<MaintenanceAdviceResult.SitePlan> plans();

  MaintenanceAdviceResult.PresentPractice present();

  double costRate();

  /** At 90%, by the model alone. */
  Range savingBounds();

  double chanceWithinTolerance();

  /** Whether that chance is worth stating: not where a caution or a rule left nothing to choose. */
  boolean chose();

  /** The schedule that approval puts in force; null where there is no interval. */
  @Nullable Plan plan();

  /** What to do and, if that is a change, what is done today, in whole sentences. */
  String actions();

  /** Why a change saves nothing. */
  String noSaving();

  List<String> reasons();

  List<String> warnings();

  /** The interval with its window, where there is one for the whole fleet. */
  List<Figure> figures();

  List<Picture> charts();

  List<Table> tables();
}
