package org.strandseek.find.internal.hit;

import java.util.LinkedHashMap;
import java.util.Map;

/** The hits of one motif's forms on one strand. Where several fit an interval, the best stands. */
final class FormHits {
  /** A hit as indexes into a slice's text. */
  record Place(int probe, int segment, int start, int end, int errors) {}

  private final Map<Long, Place> byInterval = new LinkedHashMap<>();

  /** Of equally good forms, the first added is kept. */
  void add(Place place) {
    // The length in the low half, as start and end would cancel in the hash.
    long interval = (long) place.start << 32 | (long) (place.end - place.start) << 16;
    byInterval.merge(interval, place, (old, next) -> next.errors < old.errors ? next : old);
  }

  Iterable<Place> places() {
    return byInterval.values();
  }

  void clear() {
    byInterval.clear();
  }
}
