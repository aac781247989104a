part: What every rating of sound insulation has.

include: specimen

choices:
  bandwidth:
    clause: $bandwidth
    label: { en: Bands, zh: 频带 }
    values:
      third_octave: { en: third-octave bands, zh: 1/3 倍频程 }
      octave: { en: octave bands, zh: 倍频程 }

types:
  band_values: { type: spectrum, range: { from: -20, to: 130 } }
  decibels: { type: number, unit: dB }
