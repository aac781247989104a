part: Examples. Measurements that the standard does not print are made up.

examples:
  # The spectra are made up, or built from the curves of the standard.
  - name: A single airborne deviation of 8 dB is allowed
    procedure: airborne
    given: { spectrum: { 100: 31, 125: 34, 160: 37, 200: 40, 250: 43, 315: 46, 400: 49, 500: 50, 630: 51, 800: 52, 1000: 53, 1250: 54, 1600: 54, 2000: 54, 2500: 46, 3150: 54 } }
    expect: { rating: 50, deviation_sum: 8 }
    notes: [cap_decides]
  - name: A single airborne deviation of 8.5 dB moves the curve one step
    procedure: airborne
    given: { spectrum: { 100: 31, 125: 34, 160: 37, 200: 40, 250: 43, 315: 46, 400: 49, 500: 50, 630: 51, 800: 52, 1000: 53, 1250: 54, 1600: 54, 2000: 54, 2500: 45.5, 3150: 54 } }
    expect: { rating: 49, deviation_sum: 7.5 }
    notes: [cap_decides]
  - name: An airborne value 8.2 dB off the curve is rounded to 8 dB off
    procedure: airborne
    given: { spectrum: { 100: 31, 125: 34, 160: 37, 200: 40, 250: 43, 315: 46, 400: 49, 500: 50, 630: 51, 800: 52, 1000: 53, 1250: 54, 1600: 54, 2000: 54, 2500: 45.8, 3150: 54 } }
    expect: { rating: 50, deviation_sum: 8 }
  - name: An airborne value 8.3 dB off the curve is rounded to 8.5 dB off
    procedure: airborne
    given: { spectrum: { 100: 31, 125: 34, 160: 37, 200: 40, 250: 43, 315: 46, 400: 49, 500: 50, 630: 51, 800: 52, 1000: 53, 1250: 54, 1600: 54, 2000: 54, 2500: 45.7, 3150: 54 } }
    expect: { rating: 49, deviation_sum: 7.5 }
  - name: A single airborne deviation of 5 dB is allowed in octaves
    procedure: airborne
    given: { spectrum: { 125: 34, 250: 43, 500: 50, 1000: 53, 2000: 49 }, quantity: DnT }
    expect: { rating: 50, deviation_sum: 5, statement: "DnT,w(oct) = 50 dB" }
  - name: A single airborne deviation of 5.5 dB in octaves moves the curve one step
    procedure: airborne
    given: { spectrum: { 125: 34, 250: 43, 500: 50, 1000: 53, 2000: 48.5 }, quantity: DnT }
    expect: { rating: 49, deviation_sum: 4.5 }
  - name: Airborne deviations of exactly 32.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 33.5, 160: 35, 200: 38, 250: 39.5, 315: 44, 400: 47, 500: 48, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Airborne deviations of 32.5 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 33.5, 160: 35, 200: 38, 250: 39.5, 315: 44, 400: 47, 500: 47.5, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 17 }
  - name: In octaves, airborne deviations of exactly 10.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 125: 33.5, 250: 39.5, 500: 48, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: In octaves, airborne deviations of 10.5 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 125: 33.5, 250: 39.5, 500: 47.5, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 49, deviation_sum: 6 }
  - name: One deep dip sets the rating through the cap
    procedure: airborne
    given: { spectrum: { 100: 33, 125: 36, 160: 39, 200: 42, 250: 45, 315: 48, 400: 51, 500: 52, 630: 53, 800: 54, 1000: 55, 1250: 56, 1600: 56, 2000: 56, 2500: 42, 3150: 56 } }
    expect: { rating: 46, deviation_sum: 8, deviations: { 100: 0, 125: 0, 160: 0, 200: 0, 250: 0, 315: 0, 400: 0, 500: 0, 630: 0, 800: 0, 1000: 0, 1250: 0, 1600: 0, 2000: 0, 2500: 8, 3150: 0 }, statement: "Rw = 46 dB" }
    notes: [cap_decides]
  - name: A single impact deviation of 8 dB is allowed
    procedure: impact
    given: { spectrum: { 100: 52, 125: 52, 160: 52, 200: 52, 250: 52, 315: 52, 400: 51, 500: 50, 630: 49, 800: 48, 1000: 47, 1250: 44, 1600: 41, 2000: 38, 2500: 43, 3150: 32 } }
    expect: { rating: 50, deviation_sum: 8 }
    notes: [cap_decides]
  - name: A single impact deviation of 8.5 dB moves the curve one step
    procedure: impact
    given: { spectrum: { 100: 52, 125: 52, 160: 52, 200: 52, 250: 52, 315: 52, 400: 51, 500: 50, 630: 49, 800: 48, 1000: 47, 1250: 44, 1600: 41, 2000: 38, 2500: 43.5, 3150: 32 } }
    expect: { rating: 51, deviation_sum: 7.5 }
    notes: [cap_decides]
  - name: An impact value 8.2 dB off the curve is rounded to 8 dB off
    procedure: impact
    given: { spectrum: { 100: 52, 125: 52, 160: 52, 200: 52, 250: 52, 315: 52, 400: 51, 500: 50, 630: 49, 800: 48, 1000: 47, 1250: 44, 1600: 41, 2000: 38, 2500: 43.2, 3150: 32 } }
    expect: { rating: 50, deviation_sum: 8 }
  - name: An impact value 8.3 dB off the curve is rounded to 8.5 dB off
    procedure: impact
    given: { spectrum: { 100: 52, 125: 52, 160: 52, 200: 52, 250: 52, 315: 52, 400: 51, 500: 50, 630: 49, 800: 48, 1000: 47, 1250: 44, 1600: 41, 2000: 38, 2500: 43.3, 3150: 32 } }
    expect: { rating: 51, deviation_sum: 7.5 }
  - name: A single impact deviation of 5 dB is allowed in octaves
    procedure: impact
    given: { spectrum: { 125: 52, 250: 52, 500: 50, 1000: 47, 2000: 43 }, quantity: LnT }
    expect: { rating: 50, deviation_sum: 5, statement: "L'nT,w(oct) = 50 dB" }
  - name: A single impact deviation of 5.5 dB in octaves moves the curve one step
    procedure: impact
    given: { spectrum: { 125: 52, 250: 52, 500: 50, 1000: 47, 2000: 43.5 }, quantity: LnT }
    expect: { rating: 51, deviation_sum: 4.5 }
  - name: Impact deviations of exactly 32.0 dB are allowed
    procedure: impact
    given: { spectrum: { 100: 54, 125: 55.5, 160: 54, 200: 54, 250: 52.5, 315: 54, 400: 53, 500: 52, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Impact deviations of 32.5 dB move the curve one step
    procedure: impact
    given: { spectrum: { 100: 54, 125: 55.5, 160: 54, 200: 54, 250: 52.5, 315: 54, 400: 53, 500: 52.5, 630: 51, 800: 50, 1000: 49, 1250: 46, 1600: 43, 2000: 40, 2500: 37, 3150: 34 } }
    expect: { rating: 51, deviation_sum: 17 }
  - name: In octaves, impact deviations of exactly 10.0 dB are allowed
    procedure: impact
    given: { spectrum: { 125: 55.5, 250: 52.5, 500: 52, 1000: 49, 2000: 40 }, quantity: LnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: In octaves, impact deviations of 10.5 dB move the curve one step
    procedure: impact
    given: { spectrum: { 125: 55.5, 250: 52.5, 500: 52.5, 1000: 49, 2000: 40 }, quantity: LnT }
    expect: { rating: 51, deviation_sum: 6 }
  - name: A floor with no peak is rated by the sum alone
    procedure: impact
    given: { spectrum: { 100: 63.4, 125: 65.1, 160: 66.8, 200: 67.2, 250: 68.9, 315: 69.5, 400: 70.3, 500: 70.1, 630: 69.4, 800: 68, 1000: 66.7, 1250: 64.9, 1600: 62.3, 2000: 59.8, 2500: 56.4, 3150: 52.1 } }
    expect: { rating: 68, deviation_sum: 25.5, shifted_reference: { 100: 70, 125: 70, 160: 70, 200: 70, 250: 70, 315: 70, 400: 69, 500: 68, 630: 67, 800: 66, 1000: 65, 1250: 62, 1600: 59, 2000: 56, 2500: 53, 3150: 50 } }
    notes: []
