package io.patterndocs.samples;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Suite;
import io.patterndocs.runner.Trial;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that was checked.
 *
 * @param suites in the order of their files' names
 * @param samples in the order of their places
 */
public record Results(List<Suite> suites, List<SampleResult> samples) {
    public static final Results NONE = new Results(List.of(), List.of());

    public List<Trial> trials() {
        return suites.stream().flatMap(suite -> suite.trials().stream()).toList();
    }

    Proofs proofs() {
        Map<Place, Proofs.Proof> bySample = new TreeMap<>();
        for (SampleResult sample : samples) {
            sample.proof()
                    .ifPresent(proof -> bySample.put(
                            new Place(sample.place().file(), sample.place().line(), 1), proof));
        }
        Map<String, Map<String, Proofs.Proof>> byScript = new TreeMap<>();
        suites.forEach(suite -> byScript.put(suite.script().path(), suite.proofs()));
        return new Proofs(bySample, byScript);
    }
}
