package org.fleetlife.kind.storagesupply;

import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fleetlife.kind.storagelife.FittedStorageLife;
import org.fleetlife.kind.storagelife.StorageLifeKind;
import org.fleetlife.study.Dataset;
import org.fleetlife.study.Example;
import org.fleetlife.study.KindInfo;
import org.fleetlife.study.Outcome;
import org.fleetlife.study.Parent;
import org.fleetlife.study.StudyContext;
import org.fleetlife.study.StudyKind;
import org.fleetlife.web.Field;
import org.fleetlife.web.FieldGroup;

/** The losses that the lots now in storage will have, and the stock that covers them. */
@Singleton
public final class StorageSupplyKind implements StudyKind<StorageSupplyInput, StorageSupplyResult> {
  static final String ID = "storage-supply";

  @Override
  public KindInfo info() {
    return new KindInfo(
        ID,
        "Storage supply",
        "How many stored units will we lose, and what should we stock?",
        "From a storage life and the lots now stored: the losses by year, and the replacements that"
            + " cover them.",
        KindInfo.Topic.STORAGE,
        4,
        1,
        false);
  }

  @Override
  public Class<StorageSupplyInput> inputType() {
    return StorageSupplyInput.class;
  }

  @Override
  public List<FieldGroup> form(StudyContext context) {
    return List.of(
        FieldGroup.of(
            "Life in storage",
            Field.number("mean", "Mean")
                .unit("years")
                .hint("A saved storage life fills this in: start from its page."),
            Field.number("standardDeviation", "Standard deviation").unit("years")),
        FieldGroup.of(
            "Supply",
            Field.number("years", "Period").unit("years").initial("5").optional(),
            Field.percent("serviceLevel", "Service level")
                .initial("95")
                .optional()
                .hint("The chance that the stock covers the losses of the whole period.")));
  }

  @Override
  public List<Example<StorageSupplyInput>> examples() {
    List<StorageSupplyInput.LotNow> lots =
        List.of(
            new StorageSupplyInput.LotNow("Old", 9.0, 60.0, 8.0),
            new StorageSupplyInput.LotNow("Middle", 5.0, 100.0, 5.0),
            new StorageSupplyInput.LotNow("New", 1.0, 140.0, 0.0));
    return List.of(
        new Example<>(
            "Synthetic: 300 radios in three lots",
            new StorageSupplyInput(12.0, 3.0, lots, 5.0, 0.95)));
  }

  @Override
  public Optional<Dataset<StorageSupplyInput>> dataset() {
    return Optional.of(new LotDataset());
  }

  @Override
  public Set<String> parentKinds() {
    return Set.of(StorageLifeKind.ID);
  }

  @Override
  public Map<String, Object> inherit(Parent parent) {
    return new LinkedHashMap<>(new FittedStorageLife(parent).life().parameters());
  }

  @Override
  public Outcome<StorageSupplyResult> run(StorageSupplyInput input, StudyContext context) {
    Supply supply = new Supply(input, context);
    StorageSupplyResult result = supply.result();
    return Outcome.of(result, () -> new StorageSupplyReport(supply, result).build());
  }
}
