format: 1
id: astm-e1332
edition: undated
name: ASTM E1332
title: { en: Classification for outdoor-indoor sound attenuation (OITC), zh: 室外—室内传声等级（OITC） }
provenance: secondary
partial:
  en: Only the class of a laboratory test. The edition that these figures come from is not known.
  zh: 仅含实验室测量的 OITC。所据数值出自哪一版不详。
rounding: half_even
gives_way: true

include: [specimen, transmission-loss, examples]

parameters:
  source_total:
    clause: unknown
    label: { en: A-weighted level of the reference source, zh: 基准声源的 A 声级 }
    value: 100.13
    unit: dB

curves:
  source:
    clause: unknown
    label: { en: Reference source spectrum, zh: 基准声源频谱 }
    values: { 80: 103, 100: 102, 125: 101, 160: 98, 200: 97, 250: 95, 315: 94, 400: 93, 500: 93,
              630: 91, 800: 90, 1000: 89, 1250: 89, 1600: 88, 2000: 88, 2500: 87, 3150: 85, 4000: 84 }
  a_weighting:
    clause: unknown
    label: { en: A-weighting, zh: A 计权 }
    values: { 80: -22.5, 100: -19.1, 125: -16.1, 160: -13.4, 200: -10.9, 250: -8.6, 315: -6.6, 400: -4.8, 500: -3.2,
              630: -1.9, 800: -0.8, 1000: 0, 1250: 0.6, 1600: 1.0, 2000: 1.2, 2500: 1.3, 3150: 1.2, 4000: 1.0 }

procedures:
  airborne:
    title: { en: Find the outdoor-indoor transmission class, zh: 确定室外—室内传声等级 OITC }
    description:
      en: OITC from the transmission loss in third octaves of 80 to 4000 Hz.
      zh: 由 80～4000 Hz 各 1/3 倍频程的隔声量确定 OITC。
    inputs: { spectrum: transmission_loss }
    rules:
      measured: { clause: unknown, label: { en: Measured values, zh: 测量量 }, value: "pick(spectrum, source)" }
      transmitted:
        clause: unknown
        label: { en: A-weighted level let through, zh: 透射声的 A 计权声级 }
        value: source + a_weighting - measured
      reduction:
        clause: unknown
        label: { en: A-weighted reduction, zh: A 计权降噪量 }
        value: source_total - energy_sum(transmitted)
        report: 0.01
      rating:
        clause: unknown
        label: OITC
        value: round(plain(reduction), 1)
        reading:
          en: The bands are used as given, and only the result is rounded. How an exact half is rounded is unverified.
          zh: 各频带按所给数值计算，只对结果修约。恰为 0.5 时的修约方式未经核实。
      rating_from_whole:
        clause: unknown
        label: { en: Class from whole decibels, zh: 各频带先取整时的等级 }
        value: round(plain(source_total - energy_sum(source + a_weighting - round(measured, 1))), 1)
      statement: { clause: unknown, label: { en: Result, zh: 结果 }, text: "OITC {rating}" }
    notes:
      rounding_matters:
        clause: unknown
        when: rating_from_whole != rating
        text:
          en: "The bands are used as given. Rounded to whole decibels first, they give {rating_from_whole}."
          zh: "各频带按所给数值计算。若先修约为整数，则为 {rating_from_whole}。"
    outputs: [statement, rating, reduction, measured, transmitted]
    charts:
      curve:
        certificate: true
        title: { en: Transmission loss in each band, zh: 各频带的隔声量 }
        axis: { en: Transmission loss, zh: 隔声量 }
        series:
          - { value: measured, otherwise: spectrum, label: { en: Measured, zh: 测量量 } }
          - { value: transmitted, style: table }
