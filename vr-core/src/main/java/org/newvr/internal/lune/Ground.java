package org.newvr.internal.lune;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.newvr.space.DistanceMatrix;
import org.newvr.space.MetricSpace;
import org.newvr.space.PointCloud;

/**
 * What the distances of a space come from.
 *
 * @param space the space
 * @param cloud its points, if its distances are theirs under a built-in metric, with any weights
 * @param weights what each point of that cloud adds to its distances, if anything
 */
record Ground(
    MetricSpace space, @Nullable PointCloud cloud, @Nullable IntToDoubleFunction weights) {

  static Ground of(MetricSpace space) {
    if (space instanceof PointCloud cloud && cloud.metric().isPresent()) {
      return new Ground(space, cloud, null);
    }
    if (space instanceof DistanceMatrix matrix
        && matrix.unweighted().orElse(null) instanceof PointCloud cloud
        && cloud.metric().isPresent()) {
      return new Ground(space, cloud, matrix::weight);
    }
    return new Ground(space, null, null);
  }

  /** Returns whether each distance is a look into a table. */
  boolean isStored() {
    return space instanceof DistanceMatrix matrix && matrix.unweighted().isEmpty();
  }
}
