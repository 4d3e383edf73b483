package org.fleetlife.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fleetlife.model.Require;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** The named texts of a query string or a form. Immutable. */
public record Params(Map<String, List<String>> values) {
  public static final Params NONE = new Params(Map.of());

  /** The current request's query string. */
  public static Params query() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    request().queryParams().forEach(entry -> add(values, entry.getKey(), entry.getValue()));
    return new Params(values);
  }

  /** The current request's form, without its files. */
  public static Params posted() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    FormData data = CurrentRequestManager.get().getFormData();
    if (data != null) {
      for (String name : data) {
        data.get(name).stream()
            .filter(value -> !value.isFileItem())
            .forEach(value -> add(values, name, value.getValue().replace("\r\n", "\n")));
      }
    }
    return new Params(values);
  }

  /** The file that the current request's form brings under this name, if one was chosen. */
  public static Optional<FormValue> upload(String name) {
    return uploads(name).stream().findFirst();
  }

  /** All the files that were chosen for a field that takes several. */
  public static List<FormValue> uploads(String name) {
    return Optional.ofNullable(CurrentRequestManager.get().getFormData())
        .map(data -> data.get(name))
        .stream()
        .flatMap(Collection::stream)
        .filter(value -> value.isFileItem() && Texts.trimmed(value.getFileName()) != null)
        .toList();
  }

  /** Whether the current request's form brings any file. */
  public static boolean hasUpload() {
    return !uploadNames().isEmpty();
  }

  static List<String> uploadNames() {
    return Stream.ofNullable(CurrentRequestManager.get().getFormData())
        .flatMap(data -> StreamSupport.stream(data.spliterator(), false))
        .flatMap(name -> uploads(name).stream())
        .map(FormValue::getFileName)
        .toList();
  }

  static RoutingContext request() {
    return Arc.container().instance(CurrentVertxRequest.class).get().getCurrent();
  }

  /** The first value, or empty text. */
  public String text(String name) {
    List<String> all = all(name);
    return all.isEmpty() ? "" : all.get(0);
  }

  public List<String> all(String name) {
    return values.getOrDefault(name, List.of());
  }

  public boolean has(String name) {
    return !text(name).isBlank();
  }

  public @Nullable Long id(String name) {
    if (!has(name)) {
      return null;
    }
    Require.that(text(name).matches("\\d{1,18}"), name, "Must be a whole number.");
    return Long.valueOf(text(name));
  }

  /** False where it is not given. */
  public boolean flag(String name) {
    Require.that(text(name).matches("|true|false"), name, "Must be true or false.");
    return text(name).equals("true");
  }

  public @Nullable LocalDate date(String name) {
    return has(name) ? TypedValues.date(name, text(name)) : null;
  }

  public <E extends Enum<E> & Coded> @Nullable E coded(String name, Class<E> type) {
    if (!has(name)) {
      return null;
    }
    List<String> codes = Arrays.stream(type.getEnumConstants()).map(each -> each.code()).toList();
    Require.that(
        codes.contains(text(name)), name, "Must be one of " + String.join(", ", codes) + ".");
    return Coded.parse(type, text(name));
  }

  public Params with(String name, @Nullable Object value) {
    Map<String, List<String>> copy = new LinkedHashMap<>(values);
    if (value == null) {
      copy.remove(name);
    } else {
      copy.put(name, List.of(value instanceof Coded coded ? coded.code() : value.toString()));
    }
    return new Params(copy);
  }

  /** These values, with the others in place of any of the same name. */
  public Params and(Params others) {
    Map<String, List<String>> copy = new LinkedHashMap<>(values);
    copy.putAll(others.values);
    return new Params(copy);
  }

  /** The path with these values, but for the empty ones, as its query string. */
  public String appendedTo(String path) {
    StringJoiner query = new StringJoiner("&", path + "?", "").setEmptyValue(path);
    values.forEach(
        (name, all) ->
            all.stream()
                .filter(value -> !value.isEmpty())
                .forEach(
                    value ->
                        query.add(
                            URLEncoder.encode(name, UTF_8)
                                + "="
                                + URLEncoder.encode(value, UTF_8))));
    return query.toString();
  }

  private static void add(Map<String, List<String>> values, String name, String value) {
    values.computeIfAbsent(name, key -> new ArrayList<>()).add(Texts.storable(value));
  }
}
