package org.fleetlife.study.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fleetlife.web.Texts;

/**
 * The versions that each kind's method has had, with the fields of their results, as listed in
 * {@code method-versions.txt}. A field goes by its path without list indexes: {@code plans.window}.
 */
final class MethodVersions {
  /** Marks a field that is left out of a result where it has no value. */
  static final String OPTIONAL = "?";

  private static final Map<String, Map<Integer, Set<String>>> FIELDS = read();

  private MethodVersions() {}

  /** Empty for a version that the kind never had. */
  static Optional<Set<String>> fields(String kind, int version) {
    return Optional.ofNullable(FIELDS.getOrDefault(kind, Map.of()).get(version));
  }

  /** The fields that the one version has, and the other, earlier one had not. */
  static Set<String> addedSince(String kind, int earlier, int version) {
    Set<String> before = fields(kind, earlier).orElse(Set.of());
    return fields(kind, version).orElse(Set.of()).stream()
        .filter(field -> earlier < version && !before.contains(field))
        .map(field -> field.replace(OPTIONAL, ""))
        .collect(Collectors.toSet());
  }

  /** Whether that version existed, and could have written this result. */
  static Finding check(String kind, int version, JsonNode result) {
    Set<String> fields = fields(kind, version).orElse(null);
    if (fields == null) {
      return new Finding(
          "version",
          false,
          "Its method has had no version %d. If a later Fleetlife saved it, verify it with that one."
              .formatted(version));
    }
    List<String> missing =
        fields.stream().filter(field -> !field.endsWith(OPTIONAL) && lacks(result, field)).toList();
    return Finding.of(
        "version",
        missing.isEmpty(),
        "Its result has the fields of version %d of its method.".formatted(version),
        "Its result lacks fields that version %d of its method always wrote: %s."
            .formatted(version, Texts.firstOf(missing.size(), missing.stream().limit(5).toList())));
  }

  /** A null is a value, and has no fields of its own to lack. */
  private static boolean lacks(JsonNode value, String path) {
    if (value.isArray()) {
      return value.valueStream().anyMatch(item -> lacks(item, path));
    }
    String[] steps = path.split("\\.", 2);
    return value.isObject()
        && (steps.length == 1 ? !value.has(path) : lacks(value.path(steps[0]), steps[1]));
  }

  private static Map<String, Map<Integer, Set<String>>> read() {
    Map<String, Map<Integer, Set<String>>> kinds = new HashMap<>();
    try (InputStream in = MethodVersions.class.getResourceAsStream("/method-versions.txt")) {
      String text = new String(requireNonNull(in).readAllBytes(), UTF_8).replaceAll("#.*", "");
      for (String entry : text.strip().split("\\R+(?=\\S)", -1)) {
        List<String> words = List.of(entry.strip().split("\\s+", -1));
        int version = Integer.parseInt(words.get(1));
        Map<Integer, Set<String>> versions =
            kinds.computeIfAbsent(words.get(0), kind -> new HashMap<>());
        Set<String> fields = new TreeSet<>(versions.getOrDefault(version - 1, Set.of()));
        for (String field : words.subList(2, words.size())) {
          if (field.startsWith("-")) {
            fields.remove(field.substring(1));
          } else {
            fields.add(field);
          }
        }
        versions.put(version, fields);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return kinds;
  }
}
