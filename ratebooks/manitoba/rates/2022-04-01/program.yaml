title: 2022 rates, as applied for
margin_pct: 0
rounding: HALF_DOWN
