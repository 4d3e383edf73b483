package org.fleetlife.exchange.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.fleetlife.exchange.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A file to import.
 *
 * @param parameters the settings and the mapping, as {@link ReadOptions} takes them
 * @param uploadId the upload that it came from, which can be imported only once
 * @param observer sees each row that could be read
 */
public record ImportRequest(
    RecordTable table,
    Path file,
    String fileName,
    Map<String, String> parameters,
    String author,
    @Nullable Long uploadId,
    Consumer<Row> observer) {}
