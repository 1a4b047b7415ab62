title: 2026 rates (illustrative)
margin_pct: 0
rate_group_hold_years: 10
optional_factors: [retiree, graduated_licence, driver_training, accidents, minor_convictions, major_convictions]
