package org.fleetlife.fleet.history;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A life row with its place in the calendar, for examining a log. Every failure and planned job
 * ends one, even where no usage lies before it.
 *
 * @param from the epoch day on which it begins; {@code to} is that on which it ends
 * @param event what ended it; null where the watch or a move did
 * @param midLife whether it lies before the first renewal on record of a unit that was not watched
 *     from new
 * @param usage that of its unit's timeline where it ends
 */
@API(status = INTERNAL)
public record DatedRow(
    LifeRow row,
    Timeline timeline,
    int from,
    int to,
    double usage,
    @Nullable LoggedEvent event,
    boolean midLife) {}
