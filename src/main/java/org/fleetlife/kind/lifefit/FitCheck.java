package org.fleetlife.kind.lifefit;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.fleetlife.kind.lifefit.models.Offer;

/**
 * Whether a fit suits its data.
 *
 * @param suits true also where there are too few failures to check
 * @param reasons what was seen, where it does not
 * @param offers the studies that would explain what was seen
 */
public record FitCheck(
    boolean suits,
    List<String> reasons,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Offer> offers) {
  /** Most saved checks hold no offer. */
  public FitCheck {
    offers = requireNonNullElse(offers, List.of());
  }

  /** A check with nothing to offer. */
  public FitCheck(boolean suits, List<String> reasons) {
    this(suits, reasons, List.of());
  }

  public static FitCheck of(List<String> reasons) {
    return new FitCheck(reasons.isEmpty(), reasons);
  }
}
