title: Driver Safety Rating (DSR)
kind: ANNUAL
source: illustrative  # in part: see the three notes below
min_rating: -20
max_rating: 15
period_ends_days_before: 47
# Published: 7 from -20, 1 from 0 or above, and five years from -20 to 0. The steps between are illustrative.
clear_year_gain: {-20: 7, -17: 6, -14: 5, -10: 4, -6: 3, -3: 2, -1: 1}
# Published: 5 levels for an at-fault claim. The share of fault that makes it one is illustrative.
collisions:
  - {min_fault_pct: 50, min_paid: 0, points: 5}
buy_back: true
discount_pct: {1: 5, 2: 10, 4: 15, 6: 20, 7: 25, 10: 26, 11: 27, 12: 28, 13: 29, 14: 30, 15: 33}
# The schedule from before 2018, so illustrative for these years.
driver_premium: {-20: 2500, -19: 2300, -18: 2100, -17: 1900, -16: 1700, -15: 1500, -14: 1300, -13: 1100, -12: 900, -11: 700, -10: 500, -8: 400, -6: 300, -4: 200, -2: 100, 0: 45, 1: 40, 2: 35, 4: 30, 9: 25, 10: 20, 15: 15}
