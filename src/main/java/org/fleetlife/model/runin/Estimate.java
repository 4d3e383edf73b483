package org.fleetlife.model.runin;

/**
 * The peak of the likelihood.
 *
 * @param gain how far its logarithm lies above that of the best constant rate
 * @param sudden whether the likelihood is highest as the decay grows without limit, as it is when
 *     the whole excess falls in the first bin; the rate then only stands in for that limit
 */
record Estimate(SettlingRate rate, double gain, boolean sudden) {}
