package org.newvr.benchmarks.paper;

/** The five constructions that the paper states. */
enum Algorithm {
  NEW_VR,
  SIMPLIFIED_NEW_VR,
  INCREMENTAL_VR,
  SIMPLIFIED_INCREMENTAL_VR,
  INDUCTIVE_VR;

  Construction build(Graph graph, int maxDimension) {
    Construction construction = new Construction(graph, maxDimension, search());
    return this == INDUCTIVE_VR ? construction.layerByLayer() : construction.depthFirst();
  }

  ChildSearch search() {
    return switch (this) {
      case NEW_VR -> new ChildSearch.TableLookup();
      case SIMPLIFIED_NEW_VR -> new ChildSearch.SimplifiedTableLookup();
      case INCREMENTAL_VR -> new ChildSearch.MergeIntersect();
      case SIMPLIFIED_INCREMENTAL_VR, INDUCTIVE_VR -> new ChildSearch.SimplifiedMergeIntersect();
    };
  }
}
