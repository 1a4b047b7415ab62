package io.rerate.faults;

/** The kinds of fault. */
enum Fault {
    KILL_INSTANCE("kill -9 of an instance", 5),
    KILL_BROKER("kill -9 of a broker", 3),
    KILL_EMBEDDED("kill -9 of the embedded service", 2),
    PAUSE_INSTANCE("An instance paused past its timeouts", 1),
    DELETE_STATE("kill -9, and the state deleted", 1),
    SCALE_OUT("Scaling out", 1),
    SCALE_IN("Scaling in", 0),
    REGISTRY_OUTAGE("A registry outage", 3),
    KILL_PUBLISH("kill -9 during publish", 1),
    KILL_REPRICING("kill -9 during repricing", 1),
    COLD_START("Compaction, then a cold start", 0);

    final String title;

    /** How often it comes again in a long run. The faults that take minutes at a million facts are the rarer. */
    final int weight;

    Fault(String title, int weight) {
        this.title = title;
        this.weight = weight;
    }
}
