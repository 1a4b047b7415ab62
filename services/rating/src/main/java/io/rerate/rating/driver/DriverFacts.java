package io.rerate.rating.driver;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Conviction;
import io.rerate.rating.fact.Driver;
import io.rerate.rating.fact.Fact;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The live facts that name one driver, in any order. */
public record DriverFacts(@Nullable Driver opening, List<Conviction> convictions, List<Claim> claims) {
    public static final DriverFacts NONE = new DriverFacts(null, List.of(), List.of());

    public DriverFacts {
        convictions = List.copyOf(convictions);
        claims = List.copyOf(claims);
    }

    /** Sorts a driver's own driver fact, convictions and claims by type. */
    public static DriverFacts of(Collection<? extends Fact> facts) {
        Driver opening = null;
        List<Conviction> convictions = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (Fact fact : facts) {
            if (fact instanceof Driver driver) {
                opening = driver;
            } else if (fact instanceof Conviction conviction) {
                convictions.add(conviction);
            } else if (fact instanceof Claim claim) {
                claims.add(claim);
            }
        }
        return new DriverFacts(opening, convictions, claims);
    }

    /** The id that a fact names as a driver, if any. */
    public static @Nullable String driverOf(@Nullable Fact fact) {
        if (fact instanceof Driver driver) {
            return driver.id();
        }
        if (fact instanceof Conviction conviction) {
            return conviction.driver();
        }
        return fact instanceof Claim claim ? claim.driver() : null;
    }

    public boolean isEmpty() {
        return opening == null && convictions.isEmpty() && claims.isEmpty();
    }
}
