package io.rerate.registry;

import org.apache.avro.util.ClassSecurityValidator;

/** Avro refuses to load generated classes until it is told to trust them. */
final class TrustedClasses {
    private static boolean installed;

    private TrustedClasses() {}

    static synchronized void install() {
        if (!installed) {
            ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                    ClassSecurityValidator.getGlobal(), type -> type.getName().startsWith("io.rerate.schemas.")));
            installed = true;
        }
    }
}
