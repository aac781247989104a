part: Examples, with made-up measurements.

examples:
  - name: Zone 0 by day passes at 50 dB
    procedure: ambient
    given: { level: 50, zone: "0", period: day }
    expect: { limit: 50, excess: 0, verdict: pass }
  - name: Zone 0 by day fails at 50.1 dB
    procedure: ambient
    given: { level: 50.1, zone: "0", period: day }
    expect: { limit: 50, excess: 0.1, verdict: fail }
  - name: Zone 0 at night passes at 40 dB
    procedure: ambient
    given: { level: 40, zone: "0", period: night }
    expect: { limit: 40, excess: 0, verdict: pass }
  - name: Zone 0 at night fails at 40.1 dB
    procedure: ambient
    given: { level: 40.1, zone: "0", period: night }
    expect: { limit: 40, excess: 0.1, verdict: fail }
  - name: Zone 1 by day passes at 55 dB
    procedure: ambient
    given: { level: 55, zone: "1", period: day }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 1 by day fails at 55.1 dB
    procedure: ambient
    given: { level: 55.1, zone: "1", period: day }
    expect: { limit: 55, excess: 0.1, verdict: fail }
  - name: Zone 1 at night passes at 45 dB
    procedure: ambient
    given: { level: 45, zone: "1", period: night }
    expect: { limit: 45, excess: 0, verdict: pass }
  - name: Zone 1 at night fails at 45.1 dB
    procedure: ambient
    given: { level: 45.1, zone: "1", period: night }
    expect: { limit: 45, excess: 0.1, verdict: fail }
  - name: Zone 2 by day passes at 60 dB
    procedure: ambient
    given: { level: 60, zone: "2", period: day }
    expect: { limit: 60, excess: 0, verdict: pass }
  - name: Zone 2 by day fails at 60.1 dB
    procedure: ambient
    given: { level: 60.1, zone: "2", period: day }
    expect: { limit: 60, excess: 0.1, verdict: fail }
  - name: Zone 2 at night passes at 50 dB
    procedure: ambient
    given: { level: 50, zone: "2", period: night }
    expect: { limit: 50, excess: 0, verdict: pass }
  - name: Zone 2 at night fails at 50.1 dB
    procedure: ambient
    given: { level: 50.1, zone: "2", period: night }
    expect: { limit: 50, excess: 0.1, verdict: fail }
  - name: Zone 3 by day passes at 65 dB
    procedure: ambient
    given: { level: 65, zone: "3", period: day }
    expect: { limit: 65, excess: 0, verdict: pass }
  - name: Zone 3 by day fails at 65.1 dB
    procedure: ambient
    given: { level: 65.1, zone: "3", period: day }
    expect: { limit: 65, excess: 0.1, verdict: fail }
  - name: Zone 3 at night passes at 55 dB
    procedure: ambient
    given: { level: 55, zone: "3", period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 3 at night fails at 55.1 dB
    procedure: ambient
    given: { level: 55.1, zone: "3", period: night }
    expect: { limit: 55, excess: 0.1, verdict: fail }
  - name: Zone 4 by day passes at 70 dB
    procedure: ambient
    given: { level: 70, zone: "4", period: day }
    expect: { limit: 70, excess: 0, verdict: pass }
  - name: Zone 4 by day fails at 70.1 dB
    procedure: ambient
    given: { level: 70.1, zone: "4", period: day }
    expect: { limit: 70, excess: 0.1, verdict: fail }
  - name: Zone 4 at night passes at 55 dB
    procedure: ambient
    given: { level: 55, zone: "4", period: night }
    expect: { limit: 55, excess: 0, verdict: pass }
  - name: Zone 4 at night fails at 55.1 dB
    procedure: ambient
    given: { level: 55.1, zone: "4", period: night }
    expect: { limit: 55, excess: 0.1, verdict: fail }
  - name: 05:59 is night
    procedure: ambient
    given: { level: 48, zone: "2", time: "05:59" }
    expect: { period: night, limit: 50 }
  - name: 06:00 is day
    procedure: ambient
    given: { level: 48, zone: "2", time: "06:00" }
    expect: { period: day, limit: 60 }
  - name: 21:59 is day
    procedure: ambient
    given: { level: 48, zone: "2", time: "21:59" }
    expect: { period: day, limit: 60 }
  - name: 22:00 is night
    procedure: ambient
    given: { level: 48, zone: "2", time: "22:00" }
    expect: { period: night, limit: 50 }
  - name: A period that agrees with the time is accepted
    procedure: ambient
    given: { level: 48, zone: "2", period: night, time: "23:10" }
    expect: { period: night }
  - name: A period that contradicts the time is refused
    procedure: ambient
    given: { level: 48, zone: "2", period: day, time: "23:10" }
    refused: "23:10"
  - name: With neither period nor time the record is refused
    procedure: ambient
    given: { level: 48, zone: "2" }
    refused: "period"
  - name: A level that would pass if rounded fails, with a note
    procedure: ambient
    given: { level: 50.5, zone: "2", period: night }
    expect: { period: night, limit: 50, excess: 0.5, verdict: fail, statement: { en: "Leq 50.5 dB, limit 50 dB: fail (zone 2, night)", zh: "等效声级 50.5 dB，限值 50 dB：超标（2类，夜间）" } }
    notes: [rounding_matters]
  - name: A level that would fail even if rounded needs no note
    procedure: ambient
    given: { level: 50.6, zone: "2", period: night }
    expect: { period: night, limit: 50, excess: 0.6, verdict: fail }
    notes: []
  - name: An Lmax 15 dB over the night limit passes
    procedure: ambient
    given: { level: 48, zone: "2", period: night, lmax: 65 }
    expect: { verdict: pass, lmax_limit: 65 }
    notes: []
  - name: An Lmax 15.1 dB over the night limit fails, with a note on rounding
    procedure: ambient
    given: { level: 48, zone: "2", period: night, lmax: 65.1 }
    expect: { verdict: fail }
    notes: [lmax_rounding_matters]
  - name: Lmax is not judged by day
    procedure: ambient
    given: { level: 48, zone: "2", period: day, lmax: 90 }
    expect: { verdict: pass }
    notes: [lmax_by_day]
  - name: A night that passes with no Lmax says what was not checked
    procedure: ambient
    given: { level: 48, zone: "2", period: night }
    expect: { lmax_limit: 65, verdict: pass }
    notes: [lmax_missing]

  # Zone 0 outside the town
  - name: In a suburb it is 5 dB stricter
    procedure: ambient
    given: { level: 46, zone: "0", period: day, suburban: true }
    expect: { limit: 45, verdict: fail }
  - name: Other zones are not
    procedure: ambient
    given: { level: 55, zone: "1", period: day, suburban: true }
    expect: { limit: 55, verdict: pass }
  - name: With no word of it, that is unchecked
    procedure: ambient
    given: { level: 46, zone: "0", period: day }
    expect: { verdict: pass }
    unchecked: [suburban]
