package io.patterndocs.samples.internal.verdict;

import io.patterndocs.samples.internal.find.Fence;
import java.util.List;

/** Where the calls for a fence come from: a solution script, or examples. */
public interface CaseSource {
    /** An attempt for each definition that may solve these cases; none if the fence is no solution. */
    List<Attempt> attempts(Fence fence);
}
