package io.patterndocs.cli;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import picocli.CommandLine;

/** The version of the standalone archive's module, or in the jar's manifest. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "patterndocs "
                    + Optional.ofNullable(Version.class.getModule().getDescriptor())
                            .flatMap(ModuleDescriptor::rawVersion)
                            .or(() -> Optional.ofNullable(
                                    Version.class.getPackage().getImplementationVersion()))
                            .orElse("(unpackaged)")
        };
    }
}
