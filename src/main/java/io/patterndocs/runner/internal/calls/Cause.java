package io.patterndocs.runner.internal.calls;

import java.util.Locale;

/** Why a call gave no result. A driver sends the name in lower case, and never says whose fault it is. */
public enum Cause {
    /** The code does not parse or compile. */
    COMPILE,
    /** The code parses, and makes sense only inside something else, as a {@code return} does. */
    FRAGMENT,
    /** The code uses a name that nothing defines. */
    UNDEFINED,
    /** While running, the code asked an object of a class for a member that the class lacks. */
    NO_MEMBER,
    /** While running, the code used a value as something that it is not, such as a number as a node. */
    WRONG_TYPE,
    /** An assertion or a test in the code is false. */
    ASSERTION,
    /** The code threw any other exception. */
    THROWN,
    /** The code ran out of stack or memory. */
    EXHAUSTED,
    /** The process ended, or passed the limit on output. */
    CRASHED,
    TIMEOUT,
    /** The code reads standard input, and there is none to give it. */
    NO_INPUT,
    /** The code opens a file that does not exist. */
    NO_FILE,
    /** The code imports a package or a header that is not installed. */
    NOT_INSTALLED,
    /** The installed toolchain is too old for the code, or lacks what online judges supply. The message names it. */
    TOO_OLD,
    /** An argument does not fit its parameter's type. The later calls are still made. */
    UNFIT,
    /** The call cannot be made, or its result cannot be written as JSON. */
    UNSUPPORTED,
    /** An earlier fence, which runs before this one, ended the process or did not finish. */
    EARLIER_FENCE,
    /** The driver itself crashed on this code. */
    DRIVER,
    /** The machine failed, whatever the code: a compiler does not work, or the disk is full. */
    TOOLCHAIN;

    /** The cause that a driver sent. */
    public static Cause named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    /** Whether the same call would end the same way again, so that its result may be cached. */
    public boolean isRepeatable() {
        return switch (this) {
            case EXHAUSTED, CRASHED, TIMEOUT, NO_FILE, NOT_INSTALLED, EARLIER_FENCE, DRIVER, TOOLCHAIN -> false;
            default -> true;
        };
    }
}
