package org.fleetlife.model.life.compound;

import java.util.List;
import org.fleetlife.model.life.LifeLaw;
import org.fleetlife.model.life.Weibull;
import org.fleetlife.model.life.fit.Curve;
import org.fleetlife.model.life.fit.CurveLikelihood;
import org.fleetlife.model.search.Box;
import org.fleetlife.model.search.Summit;

/**
 * A family of laws made of Weibull parts. Its variables are a share or a delay, where it has one,
 * and then the ln shape and the ln scale of each part.
 */
interface Form {
  LifeLaw law(double[] point);

  Box box();

  /** The parameter that a variable stands for. An infinite value gives that parameter's limit. */
  double parameter(int variable, double value);

  /** A form whose parts all bear on every row, so that they must be searched for together. */
  interface Joint extends Form {
    Curve curve(double[] point);

    /** Nearly the same likelihood around a point, from far fewer terms. */
    CurveLikelihood condensed(CurveLikelihood full, double[] around);

    /**
     * The peaks that count as estimates, the highest first.
     *
     * @throws Refusal where there is none
     */
    List<Summit> peaks(CurveLikelihood full, Weibull plain, double plainPeak);
  }
}
