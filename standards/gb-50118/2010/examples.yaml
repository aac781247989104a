part: Examples, with made-up measurements.

examples:
  # The spectra are made up.
  - name: DnT,w + C of 45 dB passes in a bedroom
    procedure: party_airborne
    given: { spectrum: { 125: 31.3, 250: 37.1, 500: 43.8, 1000: 48.4, 2000: 50 }, room: bedroom }
    expect: { value: 45, limit: 45, verdict: pass }
  - name: DnT,w + C of 44 dB fails in a bedroom
    procedure: party_airborne
    given: { spectrum: { 125: 30.3, 250: 36.1, 500: 42.8, 1000: 47.4, 2000: 49 }, room: bedroom }
    expect: { value: 44, limit: 45, verdict: fail }
  - name: DnT,w + C of 45 dB passes in another room
    procedure: party_airborne
    given: { spectrum: { 125: 31.3, 250: 37.1, 500: 43.8, 1000: 48.4, 2000: 50 }, room: other }
    expect: { value: 45, limit: 45, verdict: pass }
  - name: DnT,w + C of 44 dB fails in another room
    procedure: party_airborne
    given: { spectrum: { 125: 30.3, 250: 36.1, 500: 42.8, 1000: 47.4, 2000: 49 }, room: other }
    expect: { value: 44, limit: 45, verdict: fail }
  - name: Every result says that the clause is repealed
    procedure: party_airborne
    given: { spectrum: { 100: 29.4, 125: 31, 160: 34.8, 200: 37.5, 250: 39.2, 315: 42.6, 400: 44.9, 500: 47.3, 630: 49, 800: 50.8, 1000: 52.1, 1250: 53.7, 1600: 53.2, 2000: 49.6, 2500: 47.9, 3150: 51.4 } }
    expect: { value: 47, limit: 45, verdict: pass, statement: "DnT,w + C = 47 dB, at least 45 dB required: pass (room not stated, third-octave bands)" }
    notes: [repealed]
  - name: L'nT,w of 75 dB passes in a bedroom
    procedure: party_impact
    given: { spectrum: { 100: 70.4, 125: 72.1, 160: 73.8, 200: 74.2, 250: 75.9, 315: 76.5, 400: 77.3, 500: 77.1, 630: 76.4, 800: 75, 1000: 73.7, 1250: 71.9, 1600: 69.3, 2000: 66.8, 2500: 63.4, 3150: 59.1 }, room: bedroom }
    expect: { value: 75, limit: 75, verdict: pass }
  - name: L'nT,w of 76 dB fails in a bedroom
    procedure: party_impact
    given: { spectrum: { 100: 71.4, 125: 73.1, 160: 74.8, 200: 75.2, 250: 76.9, 315: 77.5, 400: 78.3, 500: 78.1, 630: 77.4, 800: 76, 1000: 74.7, 1250: 72.9, 1600: 70.3, 2000: 67.8, 2500: 64.4, 3150: 60.1 }, room: bedroom }
    expect: { value: 76, limit: 75, verdict: fail }
  - name: L'nT,w of 75 dB passes in another room
    procedure: party_impact
    given: { spectrum: { 125: 86.2, 250: 85.4, 500: 80.7, 1000: 74.9, 2000: 65.3 }, room: other }
    expect: { value: 75, limit: 75, verdict: pass }
  - name: L'nT,w of 76 dB fails in another room
    procedure: party_impact
    given: { spectrum: { 125: 87.2, 250: 86.4, 500: 81.7, 1000: 75.9, 2000: 66.3 }, room: other }
    expect: { value: 76, limit: 75, verdict: fail }

  # The quantity
  - name: A laboratory's R is not DnT
    procedure: party_airborne
    given: { spectrum: { 125: 45, 250: 50, 500: 55, 1000: 60, 2000: 62 }, quantity: R }
    refused: DnT
  - name: Values that are stated to be DnT leave nothing unchecked
    procedure: party_airborne
    given: { spectrum: { 125: 45, 250: 50, 500: 55, 1000: 60, 2000: 62 }, quantity: DnT }
    expect: { verdict: pass }
    unchecked: []

  # The quantity of a floor
  - name: Nor is its Ln L'nT
    procedure: party_impact
    given: { spectrum: { 125: 60, 250: 60, 500: 55, 1000: 50, 2000: 45 }, quantity: Ln }
    refused: L'nT
