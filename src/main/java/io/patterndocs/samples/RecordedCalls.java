package io.patterndocs.samples;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.internal.calls.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns the calls that {@code solve()} made on the solution's class into calls on a fence's definition. */
record RecordedCalls(List<Signature> signatures, SolutionMatch.Entry entry) {
    /** A call that the fence cannot be given. */
    static final class Unfit extends Exception {
        private static final long serialVersionUID = 1;

        Unfit(String reason) {
            super(reason);
        }

        String reason() {
            return String.valueOf(getMessage());
        }
    }

    /**
     * One call for each object that {@code solve()} used.
     *
     * @param log from the harness's {@code calls.bridge}
     */
    List<Call> read(String log) throws Unfit {
        List<Call> calls = new ArrayList<>();
        String owner = entry.definition().owner();
        Datum object = new Datum.Null();
        for (Datum recorded : parse(log)) {
            String method = recorded.get("method").text();
            List<Datum> values = parse(recorded.get("values").text());
            List<Datum> arguments = values.subList(1, values.size());
            if (method.equals("__init__")) {
                object = recorded.get("object");
                Call.Invocation constructor =
                        arguments.isEmpty() ? Call.Invocation.NONE : invocation(owner, arguments, recorded);
                calls.add(new Call(owner, constructor, new ArrayList<>()));
            } else if (object.equals(recorded.get("object"))) {
                calls.get(calls.size() - 1).invocations().add(invocation(method, arguments, recorded));
            } else {
                throw new Unfit("solve() uses two objects at once");
            }
        }
        return calls.stream().filter(call -> !call.invocations().isEmpty()).toList();
    }

    private static List<Datum> parse(String json) throws Unfit {
        return Literals.value(json)
                .orElseThrow(() -> new Unfit("solve() passes a value that is not plain"))
                .items();
    }

    private Call.Invocation invocation(String method, List<Datum> arguments, Datum recorded) throws Unfit {
        Signature called = definition(method, arguments.size())
                .orElseThrow(() -> new Unfit("it has no " + method + " that takes the solution's arguments"));
        List<ValueType> types = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Parameter parameter = called.parameters().get(i);
            // JavaScript declares no types, so its nodes are those that solve() passed.
            String passed = recorded.get("types").items().get(i).text();
            ValueType actual =
                    ValueType.of(passed.replace("list_node", "ListNode").replace("tree_node", "TreeNode"));
            ValueType type = parameter.type().equals(ValueType.ANY) && actual.isNode() ? actual : parameter.type();
            if (!type.fits(arguments.get(i)) || (actual.isNode() && !type.isNode())) {
                throw new Unfit("what solve() passes does not fit its parameter " + parameter.name());
            }
            types.add(type);
        }
        return new Call.Invocation(called.name(), arguments, types);
    }

    private Optional<Signature> definition(String method, int arguments) {
        if (method.equals(entry.target().method())) {
            return Optional.of(entry.definition()).filter(it -> it.takes(arguments));
        }
        return signatures.stream()
                .filter(it -> it.owner().equals(entry.definition().owner()) && it.takes(arguments))
                .filter(it -> Signature.fold(it.name()).equals(Signature.fold(method)))
                .findFirst();
    }
}
