package io.rerate.rating.premium;

import io.rerate.rating.fact.Registration;
import io.rerate.rating.value.Days;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** For one customer, the latest start of each vehicle among the terms that cover a day. It tells which terms were renewed. */
public final class LatestStarts {
    private final Map<String, LocalDate> byVehicle = new HashMap<>();

    public void add(Registration registration) {
        if (registration.term().daysCovered() > 0) {
            byVehicle.merge(registration.vehicle(), registration.term().start(), Days::later);
        }
    }

    public boolean isRenewed(Registration registration) {
        LocalDate latest = byVehicle.get(registration.vehicle());
        return latest != null && latest.isAfter(registration.term().expiry());
    }
}
