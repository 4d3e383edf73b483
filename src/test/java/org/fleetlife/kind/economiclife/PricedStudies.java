package org.fleetlife.kind.economiclife;

import java.util.Map;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;

/** An engineer who saves economic lives from the records. */
abstract class PricedStudies {
  static final Map<String, Object> PRICED =
      Map.of(
          "price",
          AgeingFleet.PRICE,
          "yearlyLoss",
          AgeingFleet.LOSS,
          "yearlyDiscount",
          AgeingFleet.DISCOUNT);

  final Api engineer = Api.as("engineer");

  Reply study(String type, Map<String, Object> input) {
    return engineer.post(
        "/studies",
        Map.of("kind", EconomicLifeKind.ID, "input", input, "records", Map.of("type", type)));
  }

  long idOf(String list, String field, String name) {
    return engineer
        .get(list + "?q=" + name)
        .json()
        .get("items")
        .valueStream()
        .filter(item -> item.get(field).asText().equals(name))
        .findFirst()
        .orElseThrow()
        .get("id")
        .asLong();
  }
}
