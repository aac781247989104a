format: 1
id: iso-717-1
edition: "2020"
revision: 1
name: ISO 717-1:2020
title:
  en: "Acoustics. Rating of sound insulation in buildings and of building elements. Part 1: Airborne sound insulation"
  zh: 声学 建筑和建筑构件隔声评价 第 1 部分：空气声隔声
in_force: { from: 2020-12-01 }
replaces: [iso-717-1@2013]
extends: iso-717-1@2013
provenance: secondary
remarks:
  - en: This edition adds the rating of linings; the other ratings are unchanged. The date in force stands for the month of publication; it and the clause numbers are unverified.
    zh: 本版增加了附加层的评价，其余评价方法不变。实施日期取出版月份，该日期和条款号均未经核实。

include: examples

add:
  choices:
    element:
      clause: annex E
      label: { en: Reference element, zh: 基准构件 }
      values:
        heavy_wall: { en: heavy wall, zh: 重质墙 }
        heavy_floor: { en: heavy floor, zh: 重质楼板 }
        light_wall: { en: lightweight wall, zh: 轻质墙 }
  tables:
    reference_elements:
      clause: table E.1
      label: { en: Sound reduction index of the reference elements, zh: 各基准构件的隔声量 }
      keys: [element]
      type: spectrum
      rows:
        - element: heavy_wall
          value: { 50: 35.3, 63: 37.3, 80: 39.4, 100: 40, 125: 40, 160: 40, 200: 40, 250: 41, 315: 43.5, 400: 46.1, 500: 48.5,
                   630: 51, 800: 53.6, 1000: 56, 1250: 58.4, 1600: 61.1, 2000: 63.6, 2500: 65, 3150: 65, 4000: 65, 5000: 65 }
        - element: heavy_floor
          value: { 50: 34, 63: 36, 80: 38.1, 100: 40, 125: 40, 160: 40, 200: 40, 250: 40, 315: 41.8, 400: 44.4, 500: 46.8,
                   630: 49.3, 800: 51.9, 1000: 54.4, 1250: 56.8, 1600: 59.5, 2000: 61.9, 2500: 64.3, 3150: 65, 4000: 65, 5000: 65 }
        - element: light_wall
          value: { 50: 21.3, 63: 23.3, 80: 25.3, 100: 27, 125: 27, 160: 27, 200: 27, 250: 27, 315: 27, 400: 27, 500: 27,
                   630: 28, 800: 30.5, 1000: 32.8, 1250: 35.1, 1600: 37.6, 2000: 40, 2500: 42.3, 3150: 44.6, 4000: 47.1, 5000: 49.4 }
  functions:
    adapted_gain:
      clause: annex D
      label: { en: Improvement of the rating plus one term, zh: 单值评价量与一个频谱修正量之和的改善量 }
      parameters:
        rating: decibels
        lined_term: { type: decibels, optional: true }
        bare_term: { type: decibels, optional: true }
      cases:
        - { when: present(lined_term) and present(bare_term), value: rating + lined_term - bare_term }
  procedures:
    lining:
      title: { en: Rate a lining, zh: 附加层空气声隔声改善量评价 }
      description:
        en: ΔRw of a lining on a reference element, from its improvement ΔR in third octaves of at least 100 to 3150 Hz.
        zh: 由至少覆盖 100～3150 Hz 的各 1/3 倍频程隔声改善量 ΔR，确定附加层在基准构件上的 ΔRw。
      inputs:
        spectrum:
          type: spectrum
          range: { from: -40, to: 65 }
          label: { en: Improvement of sound reduction index, zh: 隔声改善量 }
          aliases: [ΔR, 改善量, 测量量, 测量值]
        element: element
        step: curve_step
      requires:
        thirds_only:
          clause: annex D
          that: not is_octave(spectrum)
          input: spectrum
          message:
            en: A lining is rated from third octaves only. Give at least the 16 bands from 100 to 3150 Hz.
            zh: 附加层只能用 1/3 倍频程评价。请至少给出 100～3150 Hz 的 16 个频带。
      rules:
        measured:
          clause: "4.4, annex D"
          label: { en: Improvement in each band, zh: 各频带的隔声改善量 }
          value: round(between(spectrum, 50, 5000), input_step)
        bare_element:
          clause: annex E
          label: { en: Reference element, zh: 基准构件的隔声量 }
          value: pick(reference_elements[element], measured)
        lined_element:
          clause: annex D
          label: { en: Reference element with the lining, zh: 加附加层后基准构件的隔声量 }
          value: bare_element + measured
        bare: { clause: annex D, label: { en: Rating without the lining, zh: 无附加层时的评价 }, value: "airborne(spectrum = bare_element, step)" }
        lined: { clause: annex D, label: { en: Rating with the lining, zh: 有附加层时的评价 }, value: "airborne(spectrum = lined_element, step)" }
        element_rating: { clause: annex D, label: { en: Rw without the lining, zh: 无附加层时的 Rw }, value: bare.rating }
        lined_rating: { clause: annex D, label: { en: Rw with the lining, zh: 有附加层时的 Rw }, value: lined.rating }
        rating: { clause: annex D, label: ΔRw, value: lined_rating - element_rating }
        rating_c: { clause: annex D, label: Δ(Rw + C), value: rating + lined.c - bare.c }
        rating_ctr: { clause: annex D, label: Δ(Rw + Ctr), value: rating + lined.ctr - bare.ctr }
        rating_c_50_3150: { clause: annex D, label: Δ(Rw + C50-3150), value: "adapted_gain(rating, lined.c_50_3150, bare.c_50_3150)" }
        rating_ctr_50_3150: { clause: annex D, label: "Δ(Rw + Ctr,50-3150)", value: "adapted_gain(rating, lined.ctr_50_3150, bare.ctr_50_3150)" }
        rating_c_50_5000: { clause: annex D, label: Δ(Rw + C50-5000), value: "adapted_gain(rating, lined.c_50_5000, bare.c_50_5000)" }
        rating_ctr_50_5000: { clause: annex D, label: "Δ(Rw + Ctr,50-5000)", value: "adapted_gain(rating, lined.ctr_50_5000, bare.ctr_50_5000)" }
        rating_c_100_5000: { clause: annex D, label: Δ(Rw + C100-5000), value: "adapted_gain(rating, lined.c_100_5000, bare.c_100_5000)" }
        rating_ctr_100_5000: { clause: annex D, label: "Δ(Rw + Ctr,100-5000)", value: "adapted_gain(rating, lined.ctr_100_5000, bare.ctr_100_5000)" }
        statement:
          clause: annex D
          label: { en: Result, zh: 结果 }
          text:
            en: "ΔRw = {fixed(rating, step)} dB, Δ(Rw + C) = {fixed(rating_c, step)} dB, Δ(Rw + Ctr) = {fixed(rating_ctr, step)} dB ({element})"
            zh: "ΔRw = {fixed(rating, step)} dB，Δ(Rw + C) = {fixed(rating_c, step)} dB，Δ(Rw + Ctr) = {fixed(rating_ctr, step)} dB（{element}）"
      outputs: [statement, rating, rating_c, rating_ctr, rating_c_50_3150, rating_ctr_50_3150, rating_c_50_5000, rating_ctr_50_5000,
                rating_c_100_5000, rating_ctr_100_5000, element_rating, lined_rating, measured, lined_element]
