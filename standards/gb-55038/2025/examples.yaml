part: Examples, with made-up measurements.

examples:
  # The spectra are made up.
  - name: DnT,w + C of 50 dB passes in a bedroom
    procedure: party_airborne
    given: { spectrum: { 125: 36.3, 250: 42.1, 500: 48.8, 1000: 53.4, 2000: 55 }, room: bedroom }
    expect: { value: 50, limit: 50, verdict: pass }
  - name: DnT,w + C of 49 dB fails in a bedroom
    procedure: party_airborne
    given: { spectrum: { 125: 35.3, 250: 41.1, 500: 47.8, 1000: 52.4, 2000: 54 }, room: bedroom }
    expect: { value: 49, limit: 50, verdict: fail }
  - name: DnT,w + C of 48 dB passes in another room
    procedure: party_airborne
    given: { spectrum: { 125: 34.3, 250: 40.1, 500: 46.8, 1000: 51.4, 2000: 53 }, room: other }
    expect: { value: 48, limit: 48, verdict: pass }
  - name: DnT,w + C of 47 dB fails in another room
    procedure: party_airborne
    given: { spectrum: { 125: 33.3, 250: 39.1, 500: 45.8, 1000: 50.4, 2000: 52 }, room: other }
    expect: { value: 47, limit: 48, verdict: fail }
  - name: With no room given, 49 dB has no verdict
    procedure: party_airborne
    given: { spectrum: { 100: 31.4, 125: 33, 160: 36.8, 200: 39.5, 250: 41.2, 315: 44.6, 400: 46.9, 500: 49.3, 630: 51, 800: 52.8, 1000: 54.1, 1250: 55.7, 1600: 55.2, 2000: 51.6, 2500: 49.9, 3150: 53.4 } }
    expect: { value: 49, limit: 50, verdict: undetermined }
    notes: [taken_as_bedroom]
  - name: With no room given, 47 dB fails in any room and needs no note
    procedure: party_airborne
    given: { spectrum: { 100: 29.4, 125: 31, 160: 34.8, 200: 37.5, 250: 39.2, 315: 42.6, 400: 44.9, 500: 47.3, 630: 49, 800: 50.8, 1000: 52.1, 1250: 53.7, 1600: 53.2, 2000: 49.6, 2500: 47.9, 3150: 51.4 } }
    expect: { value: 47, limit: 50, verdict: fail }
    notes: []
  - name: L'nT,w of 65 dB passes in a bedroom
    procedure: party_impact
    given: { spectrum: { 100: 60.4, 125: 62.1, 160: 63.8, 200: 64.2, 250: 65.9, 315: 66.5, 400: 67.3, 500: 67.1, 630: 66.4, 800: 65, 1000: 63.7, 1250: 61.9, 1600: 59.3, 2000: 56.8, 2500: 53.4, 3150: 49.1 }, room: bedroom }
    expect: { value: 65, limit: 65, verdict: pass }
  - name: L'nT,w of 66 dB fails in a bedroom
    procedure: party_impact
    given: { spectrum: { 100: 61.4, 125: 63.1, 160: 64.8, 200: 65.2, 250: 66.9, 315: 67.5, 400: 68.3, 500: 68.1, 630: 67.4, 800: 66, 1000: 64.7, 1250: 62.9, 1600: 60.3, 2000: 57.8, 2500: 54.4, 3150: 50.1 }, room: bedroom }
    expect: { value: 66, limit: 65, verdict: fail }
  - name: L'nT,w of 65 dB passes in another room
    procedure: party_impact
    given: { spectrum: { 125: 76.2, 250: 75.4, 500: 70.7, 1000: 64.9, 2000: 55.3 }, room: other }
    expect: { value: 65, limit: 65, verdict: pass }
  - name: L'nT,w of 66 dB fails in another room
    procedure: party_impact
    given: { spectrum: { 125: 77.2, 250: 76.4, 500: 71.7, 1000: 65.9, 2000: 56.3 }, room: other }
    expect: { value: 66, limit: 65, verdict: fail }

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
