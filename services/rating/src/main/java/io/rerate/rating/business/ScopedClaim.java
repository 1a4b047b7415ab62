package io.rerate.rating.business;

import io.rerate.rating.fact.Claim;
import io.rerate.rating.fact.Scope;

/** A claim, with the business scope of the registration that it names, or NONE. */
public record ScopedClaim(Scope scope, Claim claim) {}
