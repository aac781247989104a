part: Examples. Measurements that the standard does not print are made up.

examples:
  # The spectra are made up.
  - name: The rubber ball is rated from third octaves of 50 to 630 Hz
    procedure: heavy_impact
    given: { spectrum: { 50: 74.1, 63: 72.6, 80: 69.8, 100: 66.3, 125: 63.9, 160: 60.2, 200: 57.4, 250: 53.8, 315: 50.1, 400: 46.7, 500: 43.2, 630: 40.5 } }
    expect: { rating: 56 }
  - name: A weighted sum of 56.49 dB in octaves rounds down
    procedure: heavy_impact
    given: { spectrum: { 63: 76.7, 125: 68.5, 250: 59.8, 500: 48.6 } }
    expect: { rating: 56 }
  - name: A weighted sum of 56.59 dB in octaves rounds up
    procedure: heavy_impact
    given: { spectrum: { 63: 76.8, 125: 68.6, 250: 59.9, 500: 48.7 } }
    expect: { rating: 57 }
  - name: A missing octave is refused by its frequency
    procedure: heavy_impact
    given: { spectrum: { 125: 68.6, 250: 59.9, 500: 48.7 } }
    refused: "63"
