package org.fleetlife.home.review;

import static java.util.Objects.requireNonNull;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fleetlife.fleet.LogStarts;
import org.fleetlife.fleet.RecordScope;
import org.fleetlife.kind.maintenanceadvice.Adviser;
import org.fleetlife.kind.maintenanceadvice.StatedCosts;
import org.fleetlife.model.Refusal;
import org.fleetlife.model.Require;
import org.fleetlife.study.Computed;
import org.fleetlife.study.Studies;
import org.fleetlife.study.StudyStatus;
import org.fleetlife.study.review.Reviews;
import org.fleetlife.web.Actor;
import org.jspecify.annotations.Nullable;

/** What can be done with the rows of a review: mend what they lack, and save them as studies. */
@ApplicationScoped
class ReviewActions {
  /** Each is computed again while its author waits. */
  private static final int MOST_AT_ONCE = 50;

  private final ReviewStore store;
  private final Reviewer reviewer;
  private final StatedCosts costs;
  private final LogStarts starts;
  private final Studies studies;
  private final Reviews reviews;

  ReviewActions(
      ReviewStore store,
      Reviewer reviewer,
      StatedCosts costs,
      LogStarts starts,
      Studies studies,
      Reviews reviews) {
    this.store = store;
    this.reviewer = reviewer;
    this.costs = costs;
    this.starts = starts;
    this.studies = studies;
    this.reviews = reviews;
  }

  /**
   * Saves rows as ordinary studies of today's records, and gives their ids. A row that is saved
   * already keeps its study, so that sending the same again changes nothing.
   */
  List<Long> save(long review, List<Long> itemIds, boolean submit, Actor actor) {
    Require.that(!itemIds.isEmpty(), "items", "Choose at least one row.");
    Require.that(
        itemIds.size() <= MOST_AT_ONCE,
        "items",
        "Choose at most " + MOST_AT_ONCE + " rows at a time.");
    FleetReview before = store.get(review);
    List<ReviewItem> chosen = itemIds.stream().distinct().map(id -> item(before, id)).toList();
    chosen.forEach(
        item ->
            Require.that(
                item.action() != null,
                "items",
                "There is no advice for " + item.subject() + " to save."));
    chosen.stream()
        .filter(item -> item.studyId() == null)
        .collect(Collectors.groupingBy(ReviewItem::typeId))
        .values()
        .forEach(
            ofType ->
                reviewer.withLog(
                    store.scope(review, ofType.get(0)),
                    log -> {
                      ofType.forEach(item -> saveOne(review, item, log, actor));
                      return review;
                    }));
    FleetReview after = store.get(review);
    List<Long> saved =
        chosen.stream().map(item -> requireNonNull(item(after, item.id()).studyId())).toList();
    if (submit) {
      saved.stream()
          .filter(id -> studies.get(id).status() == StudyStatus.DRAFT)
          .forEach(id -> reviews.submit(id, null, actor));
    }
    return saved;
  }

  /**
   * Keeps the costs and the answers that are given, beside any stated before, and advises on the
   * row again.
   */
  void stateCosts(long review, long itemId, StatedCosts.StatedCost given, Actor actor) {
    RecordScope scope = store.scope(review, item(store.get(review), itemId));
    costs.add(scope, given, actor.name());
    adviseAgain(review, List.of(scope));
  }

  /** States the start of the log for the row's type, and advises on all its rows again. */
  void stateStart(long review, long itemId, @Nullable LocalDate from, Actor actor) {
    FleetReview found = store.get(review);
    ReviewItem row = item(found, itemId);
    long type = row.typeId();
    if (Boolean.FALSE.equals(costs.of(store.scope(review, row)).evenLogging())) {
      starts.moveTo(type, from, actor.name());
    } else {
      starts.state(type, from, actor.name());
    }
    adviseAgain(
        review,
        found.items().stream()
            .filter(item -> item.typeId() == type)
            .map(item -> store.scope(review, item))
            .toList());
  }

  static ReviewItem item(FleetReview review, @Nullable Long id) {
    return review.items().stream()
        .filter(item -> Objects.equals(item.id(), id))
        .findFirst()
        .orElseThrow(() -> new Refusal("items", "This review has no row " + id + "."));
  }

  private void adviseAgain(long review, List<RecordScope> ofOneType) {
    reviewer.withLog(
        ofOneType.get(0),
        log -> {
          ofOneType.forEach(
              scope -> store.keep(review, scope, RowAdvice.of(log, scope.component()), null));
          return review;
        });
  }

  private void saveOne(long review, ReviewItem item, Adviser.Reading log, Actor actor) {
    RecordScope scope = store.scope(review, item);
    Computed<?> computed = log.advise(scope.component());
    Studies.Frozen frozen = computed.freeze(null, actor.name(), null);
    RowAdvice advice = RowAdvice.of(log, scope.component());
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              if (store.isUnsaved(item.id())) {
                store.keep(review, scope, advice, studies.save(frozen));
              }
            });
  }
}
