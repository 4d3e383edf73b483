package org.fleetlife.web;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** An enum whose constants go by a lower-case code in JSON, forms, files and the database. */
public interface Coded {
  String name();

  default String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  default String label() {
    return name().charAt(0) + code().substring(1).replace('_', ' ');
  }

  static <E extends Enum<E> & Coded> E parse(Class<E> type, String code) {
    return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
  }

  static List<Field.Option> options(Coded... values) {
    return Arrays.stream(values)
        .map(value -> new Field.Option(value.code(), value.label()))
        .toList();
  }
}
