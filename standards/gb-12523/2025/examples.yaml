part: Examples, with made-up measurements.

examples:
  - name: Under this edition too, a site by day passes at 70 dB
    procedure: boundary
    given: { measured: 70, background: 50, period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: Under this edition too, a site by day fails at 71 dB
    procedure: boundary
    given: { measured: 71, background: 50, period: day }
    expect: { limit: 70, excess: 1, verdict: fail }
  - name: Under this edition too, a site at night passes at 55 dB
    procedure: boundary
    given: { measured: 55, background: 35, period: night, lmax: 60 }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Under this edition too, a site at night fails at 56 dB
    procedure: boundary
    given: { measured: 56, background: 35, period: night }
    expect: { limit: 55, excess: 1, verdict: fail }
