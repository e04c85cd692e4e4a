package org.newvr.internal.cohomology;

import static org.newvr.internal.lune.EdgeOrder.NOBODY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.newvr.internal.graph.Edge;
import org.newvr.internal.graph.RankedGraph;
import org.newvr.internal.lune.EdgeOrder;
import org.newvr.internal.lune.NearestSearch;
import org.newvr.internal.lune.NeighborLists;
import org.newvr.internal.lune.Triangle;
import org.newvr.internal.work.Job;

/**
 * One thread's search for the defect of a small cochain. It visits, in order, the edges at the
 * vertices that the cochain touches. The ways round an edge through its lune must all have one
 * value, which the edge then takes; if they differ, that is the defect.
 *
 * <p>A vertex with far more neighbours than its partner, such as the dense end of an outlier's
 * edge, is left asleep. Its edges matter only where they close a triangle with an awake partner, so
 * the partner sets it an alarm.
 */
final class StarSearch {
  private static final int CURSOR = 0;
  private static final int ALARM = 1;

  /** Costs, in units of about one distance. */
  private static final int COST_OF_A_VISIT = 8;

  private static final int COST_OF_A_NEIGHBOR = 16;

  /** A vertex sleeps if it has this many times the neighbours of its partner. */
  private static final int MOST_LOPSIDED = 4;

  private final Births births;
  private final EdgeOrder order;
  private final NeighborLists lists;
  private final NearestSearch nearest;
  private final EdgeHeap events;
  private final Job job;
  private final int[] starOf; // One more than the place among the stars, or 0.
  private final int[] wayRound; // While an edge is visited, the value of the way by each vertex.
  private Star[] stars = {new Star()}; // The first stands for every vertex that has none.
  private int starCount = 1;
  private int sleepers;
  private long workAllowed;
  private long workLeft;

  /** The edge that is being visited. */
  private double length;

  private int tail;
  private int head;
  private @Nullable Triangle defect;

  StarSearch(Births births, Job job) {
    this.births = births;
    this.job = job;
    order = births.order;
    lists = births.neighborhood.lists;
    nearest = new NearestSearch(births.neighborhood.geometry);
    events = new EdgeHeap(order, false);
    starOf = new int[order.size()];
    wayRound = new int[order.size()];
  }

  /** Searches until the work is used up. */
  Outcome run(SparseVector cochain, long work) {
    reset(work);
    RankedGraph graph = births.graph;
    for (int term = 0; term <= cochain.size(); term++) {
      Edge seed = term < cochain.size() ? graph.edge(cochain.rank(term)) : order.end;
      visitEdgesBefore(seed);
      if (defect != null) {
        return Outcome.at(defect);
      }
      if (workLeft < 0) {
        return Outcome.unsettledBefore(Edge.of(length, tail, head));
      }
      if (term < cochain.size()) {
        moveTo(seed.length(), seed.lower(), seed.higher());
        enter(cochain.coefficient(term));
      }
    }
    return Outcome.CLOSED;
  }

  long workDone() {
    return workAllowed - workLeft;
  }

  private void reset(long work) {
    for (; starCount > 1; starCount--) {
      starOf[stars[starCount - 1].center] = 0;
    }
    events.clear();
    sleepers = 0;
    workAllowed = workLeft = work;
    defect = null;
    tail = head = NOBODY;
  }

  private void moveTo(double newLength, int newTail, int newHead) {
    length = newLength;
    tail = newTail;
    head = newHead;
  }

  private Star star(int vertex) {
    return stars[starOf[vertex]];
  }

  private void visitEdgesBefore(Edge end) {
    while (!events.isEmpty()
        && defect == null
        && workLeft >= 0
        && order.precedes(events.length(), events.tail(), events.head(), end)) {
      job.checkpoint();
      Star star = star(events.tail());
      int other = events.head();
      boolean isNew =
          !((star.center == tail && other == head) || (star.center == head && other == tail));
      if (events.number() == ALARM) {
        double alarm = events.length();
        events.pop();
        if (!star.isAwake() && wake(star, other, Integer.MAX_VALUE)) {
          events.push(alarm, star.center, other, CURSOR);
        }
      } else {
        if (isNew) {
          moveTo(events.length(), star.center, other);
        }
        advance(star);
        if (isNew) {
          enter(value());
        }
      }
    }
  }

  /** Moves the star whose edge is on top of the heap to its next edge. */
  private void advance(Star star) {
    int next = neighborAt(star, ++star.passed);
    if (next == NOBODY) {
      events.pop();
    } else {
      events.replaceTop(order.length(star.center, next), star.center, next, CURSOR);
    }
    workLeft -= COST_OF_A_VISIT + (star.passed > lists.firstLength ? COST_OF_A_NEIGHBOR : 0);
  }

  private int neighborAt(Star star, int place) {
    if (place == star.neighbors.length) {
      star.neighbors = lists.longerThan(star.neighbors, star.center, nearest);
    }
    return star.neighbors[place];
  }

  /** Wakes a star at its edge to a vertex, unless too many edges come before that one. */
  private boolean wake(Star star, int other, int mostBefore) {
    int affordable = (int) Math.min(mostBefore, lists.firstLength + workLeft / COST_OF_A_NEIGHBOR);
    int[] neighbors = lists.first(star.center);
    int place = 0;
    for (; place < Math.max(affordable, lists.firstLength); place++) {
      if (place == neighbors.length) {
        neighbors = lists.longerThan(neighbors, star.center, nearest);
      }
      if (neighbors[place] == other) {
        star.neighbors = neighbors;
        star.passed = place;
        sleepers--;
        break;
      }
    }
    workLeft -= (long) COST_OF_A_NEIGHBOR * Math.max(0, place - lists.firstLength);
    if (!star.isAwake() && affordable < mostBefore) {
      workLeft = -1;
    }
    return star.isAwake();
  }

  /** Returns the value of the edge, or notes the defect. The star of its tail is awake. */
  private int value() {
    Star from = star(tail);
    Star to = star(head);
    for (int i = 0; i < from.size; i++) {
      wayRound[from.ends[i]] = from.values[i];
    }
    for (int i = 0; i < to.size; i++) {
      wayRound[to.ends[i]] = births.subtract(wayRound[to.ends[i]], to.values[i]);
    }
    int value = anyWayRound(from, head);
    value = value == 0 ? anyWayRound(to, tail) : value;
    if (value != 0) {
      boolean fromHead = to.isAwake() && to.passed < from.passed;
      checkLune(fromHead ? to : from, fromHead ? tail : head, value);
    }
    clearWays(from);
    clearWays(to);
    workLeft -= from.size + to.size;
    return value;
  }

  private void clearWays(Star star) {
    for (int i = 0; i < star.size; i++) {
      wayRound[star.ends[i]] = 0;
    }
  }

  /** Returns the value of a way through the lune by an edge of a star, if any is not zero. */
  private int anyWayRound(Star star, int otherEnd) {
    for (int i = 0; i < star.size; i++) {
      int vertex = star.ends[i];
      if (wayRound[vertex] != 0 && areJoined(vertex, otherEnd)) {
        return wayRound[vertex];
      }
    }
    return 0;
  }

  private boolean areJoined(int a, int b) {
    return order.precedes(order.length(a, b), a, b, length, tail, head);
  }

  private void checkLune(Star star, int otherEnd, int value) {
    workLeft -= star.passed;
    for (int i = 0; star.neighbors[i] != otherEnd; i++) {
      int vertex = star.neighbors[i];
      if (wayRound[vertex] != value && areJoined(vertex, otherEnd)) {
        int first = firstWitness(star, otherEnd, NOBODY);
        int apex = firstWitness(star, otherEnd, wayRound[first]);
        defect = new Triangle(Edge.of(length, tail, head), first, apex);
        return;
      }
    }
  }

  /** Returns the least witness whose way round has not a given value. */
  private int firstWitness(Star star, int otherEnd, int valueToAvoid) {
    int first = Integer.MAX_VALUE;
    for (int i = 0; star.neighbors[i] != otherEnd; i++) {
      int vertex = star.neighbors[i];
      if (vertex < first && wayRound[vertex] != valueToAvoid && areJoined(vertex, otherEnd)) {
        first = vertex;
      }
    }
    return first;
  }

  /** Lets the edge enter, with its value from tail to head. */
  private void enter(int value) {
    if (sleepers > 0) {
      warnPartners(star(tail), head);
      warnPartners(star(head), tail);
    }
    if (value != 0 && defect == null) {
      Star from = touch(tail);
      Star to = touch(head);
      from.add(head, value);
      to.add(tail, births.field.negate(value));
      for (int most = 1; !from.isAwake() && !to.isAwake() && workLeft >= 0; most *= 2) {
        int mostBefore = (int) Math.min(order.size(), (long) most * lists.firstLength);
        if (!wakeNow(from, head, mostBefore)) {
          wakeNow(to, tail, mostBefore);
        }
      }
      wakeOrWarn(to, from);
      wakeOrWarn(from, to);
    }
  }

  private Star touch(int vertex) {
    if (starOf[vertex] == 0) {
      if (starCount == stars.length) {
        stars = Arrays.copyOf(stars, 2 * starCount);
        for (int i = starCount; i < stars.length; i++) {
          stars[i] = new Star();
        }
      }
      stars[starCount].reset(vertex);
      starOf[vertex] = starCount++;
      sleepers++;
    }
    return star(vertex);
  }

  /** Wakes a star at the edge that is being visited, and moves it on to the next. */
  private boolean wakeNow(Star star, int other, int mostBefore) {
    if (!wake(star, other, mostBefore)) {
      return false;
    }
    int next = neighborAt(star, ++star.passed);
    if (next != NOBODY) {
      events.push(order.length(star.center, next), star.center, next, CURSOR);
    }
    return true;
  }

  private void wakeOrWarn(Star star, Star partner) {
    if (star.isAwake() || !partner.isAwake()) {
      return;
    }
    if (star.size > 1 || !wakeNow(star, partner.center, MOST_LOPSIDED * partner.passed)) {
      workLeft -= partner.passed;
      for (int i = 0; partner.neighbors[i] != star.center; i++) {
        warn(star, partner.neighbors[i]);
      }
    }
  }

  private void warnPartners(Star star, int newNeighbor) {
    for (int i = 0; i < star.size; i++) {
      Star partner = star(star.ends[i]);
      if (!partner.isAwake()) {
        warn(partner, newNeighbor);
      }
    }
  }

  /** Sets an alarm for the edge from a sleeper to a vertex, if that edge is still to come. */
  private void warn(Star sleeper, int vertex) {
    double alarm = order.length(sleeper.center, vertex);
    if (alarm <= sleeper.alarm
        && order.precedes(length, tail, head, alarm, sleeper.center, vertex)) {
      sleeper.alarm = alarm;
      events.push(alarm, sleeper.center, vertex, ALARM);
    }
  }
}
