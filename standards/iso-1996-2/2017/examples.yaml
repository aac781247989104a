part: Examples. Measurements that the standard does not print are made up.

examples:
  # 10.4
  - name: A residual exactly 10 dB below is still subtracted
    procedure: residual
    given: { measured: 64.1, residual: 54.1 }
    expect: { level: 63.6, upper_bound: false }
    notes: []
  - name: A residual 15 dB below is subtracted too
    procedure: residual
    given: { measured: 60, residual: 45 }
    expect: { level: 59.9, upper_bound: false }
    notes: []
  - name: A residual 3.1 dB below is subtracted
    procedure: residual
    given: { measured: 64.4, residual: 61.3 }
    expect: { level: 61.5, upper_bound: false }
    notes: []
  - name: A residual exactly 3 dB below leaves an upper bound
    procedure: residual
    given: { measured: 64.4, residual: 61.4 }
    expect: { level: 64.4, upper_bound: true }
    notes: [not_correctable]
  - name: A residual above the measured level is pointed out
    procedure: residual
    given: { measured: 60, residual: 61 }
    expect: { level: 60, upper_bound: true }
    notes: [not_correctable, residual_louder]

  # Table J.1
  - name: A mean audibility of 0 dB gives 0 dB
    procedure: tone_adjustment
    given: { audibility: 0 }
    expect: { adjustment: 0 }
  - name: A mean audibility of 0.1 dB gives 1 dB
    procedure: tone_adjustment
    given: { audibility: 0.1 }
    expect: { adjustment: 1 }
  - name: A mean audibility of 2 dB gives 1 dB
    procedure: tone_adjustment
    given: { audibility: 2 }
    expect: { adjustment: 1 }
  - name: A mean audibility of 2.1 dB gives 2 dB
    procedure: tone_adjustment
    given: { audibility: 2.1 }
    expect: { adjustment: 2 }
  - name: A mean audibility of 4 dB gives 2 dB
    procedure: tone_adjustment
    given: { audibility: 4 }
    expect: { adjustment: 2 }
  - name: A mean audibility of 4.1 dB gives 3 dB
    procedure: tone_adjustment
    given: { audibility: 4.1 }
    expect: { adjustment: 3 }
  - name: A mean audibility of 6 dB gives 3 dB
    procedure: tone_adjustment
    given: { audibility: 6 }
    expect: { adjustment: 3 }
  - name: A mean audibility of 6.1 dB gives 4 dB
    procedure: tone_adjustment
    given: { audibility: 6.1 }
    expect: { adjustment: 4 }
  - name: A mean audibility of 9 dB gives 4 dB
    procedure: tone_adjustment
    given: { audibility: 9 }
    expect: { adjustment: 4 }
  - name: A mean audibility of 9.1 dB gives 5 dB
    procedure: tone_adjustment
    given: { audibility: 9.1 }
    expect: { adjustment: 5 }
  - name: A mean audibility of 12 dB gives 5 dB
    procedure: tone_adjustment
    given: { audibility: 12 }
    expect: { adjustment: 5 }
  - name: A mean audibility of 12.1 dB gives 6 dB
    procedure: tone_adjustment
    given: { audibility: 12.1 }
    expect: { adjustment: 6 }

  # Annex K
  - name: A band 5.1 dB above both neighbours at 1000 Hz is a tone
    procedure: tones_simplified
    given: { spectrum: { 800: 40, 1000: 45.1, 1250: 40 } }
    expect: { bands: [1000] }
    notes: []
  - name: A band 4.9 dB above them is not
    procedure: tones_simplified
    given: { spectrum: { 800: 40, 1000: 44.9, 1250: 40 } }
    expect: { bands: [] }
    notes: []
