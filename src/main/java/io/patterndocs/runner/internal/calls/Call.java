package io.patterndocs.runner.internal.calls;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import java.util.List;
import java.util.Map;

/**
 * One case: make an object, unless {@code owner} is empty, and invoke methods on it. Each call starts from fresh state.
 *
 * @param constructor its method is ignored; a {@code Solution} class has no arguments here
 * @param invocations one for an ordinary problem, and many for a design problem
 * @param seed for the random numbers that the code draws, where the language lets a driver set them
 */
public record Call(String owner, Invocation constructor, List<Invocation> invocations, int seed, Pace pace) {
    /** The time limit of a call that is not {@link Pace#NORMAL}. */
    public static final double BRIEF_SECONDS = 2;

    /** A longer reply to a quick call ends its series, as a timeout does, because the later inputs are even larger. */
    public static final int LONGEST_QUICK_REPLY = 5000;

    /** A call's time limit and isolation. */
    public enum Pace {
        NORMAL,
        /** It has a short time limit, since running out of time says nothing about the code. */
        BRIEF,
        /** Like {@code BRIEF}, and consecutive quick calls share the loaded code. Each still makes a new object. */
        QUICK
    }

    /** Runs the fence as a program. */
    public static final Call MAIN = new Call("", Invocation.NONE, List.of());

    /**
     * A method and its arguments.
     *
     * @param method a name from a {@link Signature} of the fence, never text from an example
     * @param types one for each argument
     */
    public record Invocation(String method, List<Datum> arguments, List<ValueType> types, ValueType result) {
        public static final Invocation NONE = new Invocation("", List.of(), List.of());

        public Invocation(String method, List<Datum> arguments, List<ValueType> types) {
            this(method, arguments, types, ValueType.ANY);
        }

        public static Invocation of(Signature method, List<Datum> arguments) {
            return new Invocation(
                    method.owner().isEmpty() ? method.scope() + method.name() : method.name(),
                    arguments,
                    method.parameters().stream()
                            .limit(arguments.size())
                            .map(Signature.Parameter::type)
                            .toList(),
                    method.result());
        }

        private Datum datum() {
            return new Datum.Dict(Map.of(
                    "method",
                    new Datum.Str(method),
                    "arguments",
                    new Datum.Seq(arguments),
                    "result",
                    new Datum.Str(result.id()),
                    "types",
                    new Datum.Seq(types.stream()
                            .<Datum>map(type -> new Datum.Str(type.id()))
                            .toList())));
        }
    }

    public Call(String owner, Invocation constructor, List<Invocation> invocations) {
        this(owner, constructor, invocations, 1, Pace.NORMAL);
    }

    public Call withSeed(int other) {
        return new Call(owner, constructor, invocations, other, pace);
    }

    public Call at(Pace other) {
        return new Call(owner, constructor, invocations, seed, other);
    }

    /** One invocation of a function, or of a method on a new object. */
    public static Call of(Signature method, List<Datum> arguments) {
        return new Call(ownerOf(method), Invocation.NONE, List.of(Invocation.of(method, arguments)));
    }

    /** The class of a method as drivers name it, after its namespaces. It is empty for a function. */
    public static String ownerOf(Signature method) {
        return method.owner().isEmpty() ? "" : method.scope() + method.owner();
    }

    /** This call, and then one of another method with its result. */
    public Call thenWithItsResult(Signature method) {
        Invocation next = new Invocation(
                Invocation.of(method, List.of()).method(),
                List.of(new Datum.Null()),
                List.of(new ValueType(ValueType.Base.PREVIOUS, 0)));
        return new Call(owner, constructor, List.of(invocations.get(0), next), seed, pace);
    }

    public boolean isMain() {
        return invocations.isEmpty();
    }

    /** The request as drivers read it. {@code program} is the program's index in its batch. */
    public String json(int program) {
        return new Datum.Dict(Map.of(
                        "program", new Datum.Num(String.valueOf(program)),
                        "seed", Datum.Num.of(seed),
                        "class", new Datum.Str(owner),
                        "new", constructor.datum(),
                        "calls",
                                new Datum.Seq(invocations.stream()
                                        .map(Invocation::datum)
                                        .toList())))
                .json();
    }
}
