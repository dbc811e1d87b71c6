package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.internal.calls.CallResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Extracts the answer from a call's result or changed arguments, in the form that its example uses. */
record ReturnedAnswers(ExampleSet set, List<ExampleCall.Fit> fits, boolean makesNodes) {
    Answer of(ExampleCall.Fit fit, CallResult.Returned returned) {
        Signature method = fit.methods().get(0);
        if (method.isConstructor()) {
            return new Answer(results(fit, returned), Optional.empty(), Answer.Form.RESULTS);
        }
        Datum expected = fit.values().output();
        Datum result = returned.results().get(returned.results().size() - 1);
        Optional<Datum> argument = returned.arguments().stream().findFirst();
        ValueType first = method.parameters().isEmpty()
                ? ValueType.ANY
                : method.parameters().get(0).type();
        ValueType type = method.result();
        if (fit.values().prefixOf() >= 0) {
            return new Answer(withPrefix(fit, result, returned.arguments()), Optional.empty(), Answer.Form.RESULTS);
        } else if (type.base() == ValueType.Base.VOID) {
            List<Datum> given = fit.arguments();
            Optional<Datum> filled = IntStream.range(
                            0, Math.min(given.size(), returned.arguments().size()))
                    .filter(i -> given.get(i) instanceof Datum.Seq
                            && !given.get(i).equals(returned.arguments().get(i)))
                    .mapToObj(returned.arguments()::get)
                    .findFirst();
            return new Answer(argument.orElse(result), filled, form(first.isNode()));
        } else if (ExampleCall.namesANode(method, fit.arguments())
                && expected instanceof Datum.Num
                && !result.items().isEmpty()) {
            return new Answer(result.items().get(0), Optional.empty(), Answer.Form.PLAIN);
        } else if ((type.isNode() ? type.depth() > 0 : type.equals(ValueType.ANY) && first.isNode())
                && result.items().stream().anyMatch(Datum.Null.class::isInstance)
                && expected.items().stream().anyMatch(Datum.Seq.class::isInstance)) {
            // In a list of linked lists or trees, an empty one is written as an empty list.
            return new Answer(
                    new Datum.Seq(result.items().stream().map(Datum::asNodes).toList()),
                    Optional.empty(),
                    Answer.Form.PLAIN);
        } else if (!type.equals(ValueType.ANY)) {
            return new Answer(result, Optional.empty(), form(type.isNode() && type.depth() == 0));
        }
        boolean isNothing = result instanceof Datum.Null;
        boolean isEmpty = expected instanceof Datum.Null || expected.equals(new Datum.Seq(List.of()));
        Answer.Form form = form((first.isNode() || makesNodes)
                && (isEmpty
                        || isNothing
                        || result.items().contains(new Datum.Null())
                        || expected.items().contains(new Datum.Null())));
        Optional<Datum> changed = argument.filter(it -> it instanceof Datum.Seq && expected instanceof Datum.Seq);
        if (changed.isEmpty() || (isNothing && isEmpty && form == Answer.Form.NODES)) {
            return new Answer(result, Optional.empty(), form);
        }
        boolean inPlace = switch (set.wording().get().answerIn()) {
            case ARGUMENT -> true;
            case RESULT -> false;
            case UNSAID -> isNothing;
        };
        return inPlace ? new Answer(changed.get(), Optional.of(result), form) : new Answer(result, changed, form);
    }

    /** The count that was returned, and that many items of the changed argument. */
    private static Datum withPrefix(ExampleCall.Fit fit, Datum count, List<Datum> changed) {
        List<Datum> items =
                changed.get(fit.order().indexOf(fit.values().prefixOf())).items();
        long counted =
                count instanceof Datum.Num number ? Math.max(0, number.value().longValue()) : items.size();
        return new Datum.Seq(
                List.of(count, new Datum.Seq(items.stream().limit(counted).toList())));
    }

    private Datum results(ExampleCall.Fit fit, CallResult.Returned returned) {
        List<Datum> results =
                new ArrayList<>(List.of(fit.values().output().items().get(0)));
        for (int i = 1; i < fit.methods().size(); i++) {
            results.add(
                    ignoresResultOf(fit.methods().get(i))
                            ? new Datum.Null()
                            : returned.results().get(i - 1));
        }
        return new Datum.Seq(results);
    }

    /** In a design problem, whether a method is declared void, or is untyped and every example shows null for it. */
    boolean ignoresResultOf(Signature method) {
        return method.result().base() == ValueType.Base.VOID
                || (method.result().equals(ValueType.ANY) && !isShownWithResult(method));
    }

    private boolean isShownWithResult(Signature method) {
        return fits.stream()
                .anyMatch(fit -> IntStream.range(0, fit.methods().size())
                        .anyMatch(i -> fit.methods().get(i).at() == method.at()
                                && !(fit.values().output().items().get(i) instanceof Datum.Null)));
    }

    private static Answer.Form form(boolean isNodes) {
        return isNodes ? Answer.Form.NODES : Answer.Form.PLAIN;
    }
}
