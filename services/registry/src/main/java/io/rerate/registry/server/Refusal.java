package io.rerate.registry.server;

/** An error answer. The first three digits of Confluent's error code are the HTTP status. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    static final int SUBJECT_NOT_FOUND = 40401;
    static final int VERSION_NOT_FOUND = 40402;
    static final int SCHEMA_NOT_FOUND = 40403;
    static final int NO_SUBJECT_CONFIG = 40408;
    static final int INCOMPATIBLE = 409;
    static final int INVALID_SCHEMA = 42201;
    static final int INVALID_VERSION = 42202;
    static final int INVALID_LEVEL = 42203;
    static final int INVALID_SUBJECT = 42208;
    static final int STORE_FAILED = 50001;

    private final int code;

    Refusal(int code, String message) {
        super(message);
        this.code = code;
    }

    int code() {
        return code;
    }

    int status() {
        return code < 1000 ? code : code / 100;
    }
}
