package org.fleetlife.report;

import java.util.List;

/** Series against two axes. */
public record Chart(
    String title, String caption, Axis x, Axis y, List<Series> series, List<Marker> markers)
    implements Picture {}
