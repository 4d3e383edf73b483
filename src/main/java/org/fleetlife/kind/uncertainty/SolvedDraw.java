package org.fleetlife.kind.uncertainty;

import java.util.function.DoubleUnaryOperator;

/**
 * A decision solved for one draw of a fit's parameters.
 *
 * @param cost the cost of any plan under this draw; it must take the recommended plan, even where
 *     that is infinite
 * @param optimum this draw's best plan; infinite where the best is never to act
 */
public record SolvedDraw(
    DoubleUnaryOperator cost, double optimum, double leastCost, boolean worthwhile) {}
