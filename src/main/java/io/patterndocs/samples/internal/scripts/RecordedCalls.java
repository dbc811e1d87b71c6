package io.patterndocs.samples.internal.scripts;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.samples.internal.find.Fence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns the calls that {@code solve()} made on the solution's class into calls on a fence's definition.
 *
 * @param method the name of the solution's method, whose calls go to {@code entry}
 * @param generated whether the input was generated, and so is left out if its numbers are too large for the fence's
 *     types
 */
record RecordedCalls(Fence fence, Signature entry, String method, boolean generated) {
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
        String owner = entry.owner();
        Datum object = new Datum.Null();
        for (Datum recorded : parse(log)) {
            String name = recorded.get("method").text();
            List<Datum> values = parse(recorded.get("values").text());
            if (name.equals("__init__")) {
                object = recorded.get("object");
                Call.Invocation constructor =
                        values.size() == 1 ? Call.Invocation.NONE : invocation(owner, values, recorded);
                calls.add(new Call(Call.ownerOf(entry), constructor, new ArrayList<>()));
            } else if (object.equals(recorded.get("object"))) {
                calls.get(calls.size() - 1).invocations().add(invocation(name, values, recorded));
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

    /** @param values the solution's own result, and then the arguments */
    private Call.Invocation invocation(String name, List<Datum> values, Datum recorded) throws Unfit {
        List<Datum> arguments = values.subList(1, values.size());
        Signature called = definition(name, arguments.size())
                .orElseThrow(() -> new Unfit("it has no " + name + " that takes the solution's arguments"));
        if (generated && !fence.language().holds(called.result(), values.get(0))) {
            throw new Unfit("the answer does not fit the type of its result");
        }
        List<ValueType> types = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Parameter parameter = called.parameters().get(i);
            // A parameter with no declared type is a node if solve() passed one.
            String passed = recorded.get("types").items().get(i).text();
            ValueType actual =
                    ValueType.of(passed.replace("list_node", "ListNode").replace("tree_node", "TreeNode"));
            ValueType type = parameter.type().equals(ValueType.ANY) && actual.isNode() ? actual : parameter.type();
            if (!type.fits(arguments.get(i)) || (actual.isNode() && !type.isNode())) {
                throw new Unfit("what solve() passes does not fit its parameter " + parameter.name());
            }
            types.add(type);
        }
        return new Call.Invocation(Call.Invocation.of(called, List.of()).method(), arguments, types);
    }

    private Optional<Signature> definition(String name, int arguments) {
        Stream<Signature> named = name.equals(method) && !entry.isConstructor()
                ? Stream.of(entry)
                : fence.outline().signatures().stream().filter(it -> it.unit() == entry.unit() && it.isNamed(name));
        return named.filter(it -> it.takes(arguments)).findFirst();
    }
}
