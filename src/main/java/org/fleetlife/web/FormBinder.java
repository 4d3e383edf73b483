package org.fleetlife.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;

/**
 * Between the texts of a form and the JSON of an input, so that pages and the API share one path.
 */
public final class FormBinder {
  private FormBinder() {}

  /** Reads the fields that count. All that cannot be read are refused, by {@link AllFaults}. */
  public static ObjectNode read(List<Field> fields, Params typed) {
    ObjectNode json = Json.object();
    List<Problem> problems = new ArrayList<>();
    for (Field field : fields) {
      if (field.type() == Field.Type.FILE || !counts(field, fields, typed)) {
        continue;
      }
      try {
        if (typed.has(field.name()) || field.type() == Field.Type.CHECKBOX) {
          Json.put(json, field.name(), value(field, typed));
        } else if (field.required()) {
          problems.add(new Problem(field.name(), "A value is required."));
        }
      } catch (Refusal refusal) {
        problems.addAll(refusal.problems());
        if (field.type() == Field.Type.NUMBERS) {
          // Its places stay, so that no other field is asked for instead, or found too long for it.
          ArrayNode places = json.arrayNode();
          items(typed.text(field.name())).forEach(each -> places.addNull());
          Json.put(json, field.name(), places);
        }
      }
    }
    AllFaults.note(problems);
    return json;
  }

  /** The texts that {@link #read} would turn into this JSON. */
  public static Params write(List<Field> fields, JsonNode json) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (Field field : fields) {
      JsonNode value = Json.at(json, field.name());
      if (!value.isMissingNode() && !value.isNull()) {
        List<String> all = new ArrayList<>();
        (value.isArray() ? value : List.of(value)).forEach(each -> all.add(text(field, each)));
        texts.put(
            field.name(),
            field.type() == Field.Type.NUMBERS ? List.of(String.join(" ", all)) : all);
      }
    }
    return new Params(texts);
  }

  /** Whether the field's condition holds, and that of the field which it depends on. */
  public static boolean counts(Field field, List<Field> fields, Params typed) {
    Field.Condition condition = field.condition();
    return condition == null
        || (condition.values().contains(typed.text(condition.field()))
            && fields.stream()
                .filter(other -> other.name().equals(condition.field()))
                .allMatch(other -> counts(other, fields, typed)));
  }

  private static JsonNode value(Field field, Params typed) {
    String name = field.name();
    String text = typed.text(name);
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    return switch (field.type()) {
      case NUMBER -> number(TypedValues.number(field, text));
      case PERCENT -> number(TypedValues.number(field, text.replace("%", "")).movePointLeft(2));
      case NUMBERS -> {
        items(text).forEach(each -> list.add(number(TypedValues.number(field, each))));
        yield list;
      }
      case DATE -> TextNode.valueOf(TypedValues.date(name, text).toString());
      case CHECKBOX -> BooleanNode.valueOf(text.equals("true"));
      case CHECKBOXES -> {
        typed.all(name).forEach(list::add);
        yield list;
      }
      case PASSWORD -> TextNode.valueOf(text);
      case SELECT ->
          field.options().equals(Field.YES_OR_NO) && text.matches("true|false")
              ? BooleanNode.valueOf(text.equals("true"))
              : TextNode.valueOf(text.strip());
      default -> TextNode.valueOf(text.strip());
    };
  }

  private static Stream<String> items(String numbers) {
    return Pattern.compile(",?[;\\s]+").splitAsStream(numbers.strip());
  }

  /** A whole number goes in as one, so that it binds to a count as well as to a measure. */
  private static JsonNode number(BigDecimal value) {
    return value.stripTrailingZeros().scale() <= 0 && Math.abs(value.doubleValue()) < 1e15
        ? LongNode.valueOf(value.longValue())
        : DecimalNode.valueOf(value);
  }

  private static String text(Field field, JsonNode value) {
    // JSON's 1e999 is read as an infinity, which has no decimal form.
    if (!value.isNumber() || (value.isDouble() && !Double.isFinite(value.doubleValue()))) {
      return value.asText();
    }
    BigDecimal shown =
        value.decimalValue().movePointRight(field.type() == Field.Type.PERCENT ? 2 : 0);
    return TypedValues.shown(field, shown);
  }
}
