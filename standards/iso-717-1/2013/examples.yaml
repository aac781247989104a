part: Examples. Measurements that the standard does not print are made up.

examples:
  # The spectra are made up, or built from the curves of the standard.
  - name: An element is stated with both terms
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    expect: { rating: 51, c: -2, ctr: -5, deviation_sum: 26.6, shifted_reference: { 100: 32, 125: 35, 160: 38, 200: 41, 250: 44, 315: 47, 400: 50, 500: 51, 630: 52, 800: 53, 1000: 54, 1250: 55, 1600: 55, 2000: 55, 2500: 55, 3150: 55 }, deviations: { 100: 0.6, 125: 2, 160: 1.2, 200: 1.5, 250: 2.8, 315: 2.4, 400: 3.1, 500: 1.7, 630: 1, 800: 0.2, 1000: 0, 1250: 0, 1600: 0, 2000: 3.4, 2500: 5.1, 3150: 1.6 }, statement: "Rw (C; Ctr) = 51 (-2; -5) dB" }
    notes: []
  - name: Deviations of exactly 32.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 48, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: Deviations of 32.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32.3, 160: 35, 200: 38, 250: 40.7, 315: 44, 400: 47, 500: 47.9, 630: 49, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: In octaves, deviations of exactly 10.0 dB are allowed
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 48, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: A facade's D2m,nT is rated by the same curve
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 48, 1000: 51, 2000: 52 }, quantity: D2mnT }
    expect: { rating: 50, deviation_sum: 10 }
  - name: In octaves, deviations of 10.1 dB move the curve one step
    procedure: airborne
    given: { spectrum: { 125: 32.3, 250: 40.7, 500: 47.9, 1000: 51, 2000: 52 }, quantity: DnT }
    expect: { rating: 49, deviation_sum: 5.1 }
  - name: A value of 47.85 rounds up to 47.9 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.85, 630: 49.1, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 50, deviation_sum: 32 }
  - name: A value of 47.84 rounds to 47.8 before the curve is fitted
    procedure: airborne
    given: { spectrum: { 100: 29, 125: 32, 160: 35, 200: 38, 250: 41, 315: 44, 400: 47, 500: 47.84, 630: 49.1, 800: 50, 1000: 51, 1250: 52, 1600: 52, 2000: 52, 2500: 52, 3150: 52 } }
    expect: { rating: 49, deviation_sum: 16.1 }
  - name: A C of -2.527 is rounded once, to -3
    procedure: airborne
    given: { spectrum: { 100: 32.7, 125: 27.8, 160: 36.1, 200: 39.5, 250: 43.1, 315: 45.7, 400: 47.9, 500: 49.4, 630: 49.7, 800: 51.6, 1000: 52.9, 1250: 55.3, 1600: 54.6, 2000: 50.1, 2500: 51.9, 3150: 54.8 } }
    expect: { rating: 51, c: -3, ctr: -7, deviation_sum: 29.9 }
  - name: A C of -2.478 is rounded once, to -2
    procedure: airborne
    given: { spectrum: { 100: 29.9, 125: 28.6, 160: 37.5, 200: 40.4, 250: 40.6, 315: 44, 400: 47.9, 500: 50, 630: 52.1, 800: 51.2, 1000: 54.6, 1250: 56.6, 1600: 55.1, 2000: 51.6, 2500: 49.4, 3150: 54.4 } }
    expect: { rating: 51, c: -2, ctr: -7, deviation_sum: 30.5 }
  - name: Steps of 0.1 dB give the rating and terms to 0.1 dB
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, step: 0.1 }
    expect: { rating: 51.3, c: -2, ctr: -5.7, deviation_sum: 30.8, statement: "Rw (C; Ctr) = 51.3 (-2.0; -5.7) dB" }
  - name: Any other step is refused
    procedure: airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 }, step: 0.5 }
    refused: "0.5"
  - name: From 50 to 5000 Hz there are six more terms
    procedure: airborne
    given: { spectrum: { 50: 22.5, 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2, 5000: 58.9 } }
    expect: { c_50_3150: -2, ctr_50_3150: -10, c_50_5000: -2, ctr_50_5000: -10, c_100_5000: -1, ctr_100_5000: -5 }
    notes: []
  - name: Octaves extend to 63 and 4000 Hz
    procedure: airborne
    given: { spectrum: { 63: 25.2, 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53, 4000: 51.7 }, quantity: DnT }
    expect: { rating: 50, c: -2, ctr: -5, c_50_3150: -2, ctr_50_3150: -9, c_50_5000: -2, ctr_50_5000: -9, c_100_5000: -1, ctr_100_5000: -5 }
  - name: Half of an extended range gives no term, and a note
    procedure: airborne
    given: { spectrum: { 63: 25.1, 80: 28.7, 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4, 4000: 56.2 } }
    expect: { c_50_3150: none, ctr_50_3150: none, c_50_5000: none, ctr_50_5000: none, c_100_5000: none, ctr_100_5000: none }
    notes: [bands_unused]
  - name: An element cannot be rated from octaves
    procedure: airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 } }
    refused: "third octaves"
