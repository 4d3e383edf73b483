package org.fleetlife.fleet.reading;

import java.time.LocalDate;
import org.fleetlife.fleet.UsageUnit;
import org.jspecify.annotations.Nullable;

/**
 * A unit on the sheet of a round, with its last reading.
 *
 * @param warning why that reading looks wrong; may be empty
 */
public record RoundLine(
    long unitId,
    String serial,
    String type,
    UsageUnit usageUnit,
    @Nullable Double lastReading,
    @Nullable LocalDate lastReadingDate,
    @Nullable Long lastEventId,
    String warning) {}
