package io.patterndocs.cli;

import java.util.Objects;
import picocli.CommandLine;

/** The version in the jar's manifest. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "patterndocs "
                    + Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(unpackaged)")
        };
    }
}
