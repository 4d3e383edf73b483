package org.fleetlife.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.fleetlife.fleet.RecordTopic;

/** A record source that names its kind and its records once, as it is made. */
@API(status = INTERNAL)
public abstract class KindSource<I> implements RecordSource<I> {
  private final String kind;
  private final List<RecordTopic> topics;

  /** The records that it mainly reads come first. */
  protected KindSource(String kind, RecordTopic... topics) {
    this.kind = kind;
    this.topics = List.of(topics);
  }

  @Override
  public String kind() {
    return kind;
  }

  @Override
  public RecordTopic topic() {
    return topics.get(0);
  }

  @Override
  public List<RecordTopic> topics() {
    return topics;
  }
}
